package org.yaccoon.yacc.grammar;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.ValueType;

/** Finds what is wrong with a grammar's values, as far as that shows without knowing the user's classes. */
public final class TypeCheck {
    /** Each converts to those after it. */
    private static final List<String> WIDENING = List.of("byte", "short", "int", "long", "float", "double");

    /** Classes with no subclass, and with no supertype that a spec's own classes could be. */
    private static final Set<String> CLOSED =
            Set.of("String", "Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double");

    private static final Set<String> SUPERTYPES_OF_CLOSED =
            Set.of("Object", "Number", "CharSequence", "Comparable", "Serializable");

    private TypeCheck() {}

    public static void check(Grammar grammar, ValueTypes types, Diagnostics diagnostics) {
        requireTypes(grammar, types, diagnostics);
        for (Rule rule : grammar.rules().subList(grammar.startCount(), grammar.ruleCount())) {
            for (Step step : rule.steps()) {
                step.uses().stream()
                        .filter(use -> use.operand().symbol().isEmpty()
                                && !use.reference().location())
                        .forEach(use -> inherited(rule, use, types).ifPresent(diagnostics::add));
                if (step.code().isEmpty()) {
                    defaultAction(rule, step, types).ifPresent(diagnostics::add);
                }
            }
        }
    }

    /** Each value that an action uses must have a type. One may lose it with a useless rule that implied it. */
    public static void requireTypes(Grammar grammar, ValueTypes types, Diagnostics diagnostics) {
        for (Rule rule : grammar.rules()) {
            for (Step step : rule.steps()) {
                step.uses().stream()
                        .filter(use -> !use.reference().location()
                                && types.of(rule, use).isEmpty())
                        .forEach(use -> diagnostics.add(untyped(use)));
            }
        }
    }

    private static Diagnostic untyped(Step.Use use) {
        String text = use.reference().span().text();
        Optional<Symbol> symbol = use.operand().symbol();
        if (symbol.isEmpty()) {
            return Diagnostic.error(
                            use.reference().span(), "the type of " + text + " depends on where this rule is used")
                    .fix("say which it is, as in $<Type>" + use.number());
        }
        String name = symbol.get().name();
        Diagnostic error =
                Diagnostic.error(use.reference().span(), text + " stands for " + quoted(name) + ", which has no type");
        if (symbol.get() instanceof Nonterminal nonterminal && nonterminal.kind() == Nonterminal.Kind.NOTATION) {
            return error.fix("give a type to the symbols in it, or to the group or parameterized rule itself");
        }
        return error.fix("declare " + (symbol.get() instanceof Terminal ? "%token" : "%type") + " <Type> " + name);
    }

    /** {@code $0} and {@code $-n} are taken at their word, but the word can be checked. */
    private static Optional<Diagnostic> inherited(Rule rule, Step.Use use, ValueTypes types) {
        Optional<ValueType> wanted = types.of(rule, use);
        return types.symbolsAt(rule, use.operand()).stream()
                .filter(symbol -> wanted.isPresent()
                        && !types.of(symbol).map(ValueType::carrier).equals(wanted.map(ValueType::carrier)))
                .findFirst()
                .map(symbol -> Diagnostic.warning(
                        use.reference().span(),
                        use.reference().span().text() + " can stand for " + quoted(symbol.name())
                                + ", which has no value of that type"));
    }

    private static Optional<Diagnostic> defaultAction(Rule rule, Step step, ValueTypes types) {
        Symbol result = step.result().symbol().orElseThrow();
        Optional<Symbol> source = step.initial().flatMap(Operand::symbol);
        boolean isNotation = result instanceof Nonterminal symbol && symbol.kind() == Nonterminal.Kind.NOTATION;
        boolean recovers = rule.rhs().stream()
                .anyMatch(symbol -> symbol instanceof Terminal token && token.kind() == Terminal.Kind.ERROR);
        if (result.tag().isEmpty() || source.isEmpty()) {
            return Optional.empty();
        }
        ValueType to = types.of(result).orElseThrow();
        Optional<ValueType> from = types.of(source.get());
        if (from.isPresent() ? mayConvert(from.get(), to) : isNotation || recovers) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                        rule.span(),
                        "type clash on the default action $$ = $1: " + quoted(result.name()) + " is <" + to + "> but "
                                + quoted(source.get().name())
                                + from.map(type -> " is <" + type + ">").orElse(" has no type"))
                .fix("write an action that sets $$; without one it is " + to.zero()));
    }

    /** False if Java surely cannot assign the one type to the other. */
    public static boolean mayConvert(ValueType from, ValueType to) {
        if (from.boxed().equals(to.boxed())) {
            return true;
        } else if (to.isPrimitive()) {
            int rank = WIDENING.stream()
                    .map(each -> new ValueType(each).boxed())
                    .toList()
                    .indexOf(from.boxed());
            int least = from.boxed().text().equals("Character") ? WIDENING.indexOf("int") : rank;
            return least >= 0 && least <= WIDENING.indexOf(to.text());
        }
        String target = simpleName(to);
        if (CLOSED.contains(simpleName(from.boxed()))) {
            return SUPERTYPES_OF_CLOSED.contains(target) || target.equals(simpleName(from.boxed()));
        }
        return !CLOSED.contains(target);
    }

    private static String simpleName(ValueType type) {
        return type.text().replaceAll("<.*>", "").replaceAll(".*\\.", "");
    }

    private static String quoted(String name) {
        return name.startsWith("'") || name.startsWith("\"") ? name : "'" + name + "'";
    }
}
