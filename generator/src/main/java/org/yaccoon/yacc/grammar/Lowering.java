package org.yaccoon.yacc.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.grammar.RuleBuilder.Body;
import org.yaccoon.yacc.grammar.RuleBuilder.Element;
import org.yaccoon.yacc.syntax.Alternative;
import org.yaccoon.yacc.syntax.GrammarSpec;
import org.yaccoon.yacc.syntax.Reference;
import org.yaccoon.yacc.syntax.RuleSyntax;
import org.yaccoon.yacc.syntax.Tag;
import org.yaccoon.yacc.syntax.Term;

/** Resolves the names in the rules as they are written, and makes plain rules of them. */
final class Lowering {
    private final SymbolTable symbols;
    private final Diagnostics diagnostics;
    private final Notation notation;
    private final Map<String, Symbol> undefined = new LinkedHashMap<>();
    private final List<Nonterminal> midRules = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    Lowering(GrammarSpec spec, SymbolTable symbols, Diagnostics diagnostics) {
        this.symbols = symbols;
        this.diagnostics = diagnostics;
        this.notation =
                new Notation(this, new Templates(spec, symbols, diagnostics), new DeclaredTypes(spec), diagnostics);
        for (RuleSyntax rule : spec.rules()) {
            if (rule.parameters().isEmpty() && symbols.find(rule.name()).orElseThrow() instanceof Nonterminal lhs) {
                rules.addAll(rules(lhs, rule, Scope.PLAIN));
            }
        }
        rules.addAll(notation.expandAll());
    }

    /** The user's rules in their order, each after the rules of its mid-rule actions, and then those of notation. */
    List<Rule> rules() {
        return rules;
    }

    /** The nonterminals that the spec does not name. */
    List<Nonterminal> addedNonterminals() {
        List<Nonterminal> added = new ArrayList<>(midRules);
        added.addAll(notation.nonterminals());
        return added;
    }

    boolean isUndefined(String name) {
        return undefined.containsKey(name);
    }

    boolean foundAllNames() {
        return undefined.isEmpty();
    }

    List<Rule> rules(Nonterminal lhs, RuleSyntax rule, Scope scope) {
        String lhsName = rule.label().orElse(rule.name().value());
        return rule.alternatives().stream()
                .flatMap(alternative ->
                        new RuleBuilder(body(alternative, scope), scope, diagnostics).rules(lhs, lhsName, 0).stream())
                .toList();
    }

    Body body(Alternative alternative, Scope scope) {
        List<Element> elements = new ArrayList<>();
        Optional<Term.Action> last = Optional.empty();
        for (int i = 0; i < alternative.items().size(); i++) {
            Alternative.Item item = alternative.items().get(i);
            Term term = item.term();
            if (!(term instanceof Term.Action action)) {
                Optional<String> name = item.label().or(() -> implicitName(term));
                elements.add(new Element(symbol(term, scope), name, Optional.empty(), term.span()));
            } else if (i < alternative.items().size() - 1) {
                elements.add(new Element(midRule(action, scope), item.label(), Optional.of(action), term.span()));
            } else {
                last = Optional.of(action);
            }
        }
        Optional<Terminal> prec = alternative
                .precedence()
                .flatMap(symbols::find)
                .filter(Terminal.class::isInstance)
                .map(Terminal.class::cast);
        return new Body(elements, last, prec, scope.place(alternative.span()));
    }

    /** {@code $expr} reaches {@code expr} and {@code expr*}, and {@code $list} reaches {@code list(expr)}. */
    private static Optional<String> implicitName(Term term) {
        if (term instanceof Term.Name name && name.form() == Term.Name.Form.IDENTIFIER) {
            return Optional.of(name.value());
        } else if (term instanceof Term.Repetition repetition) {
            return implicitName(repetition.operand());
        }
        return term instanceof Term.Call call ? implicitName(call.rule()) : Optional.empty();
    }

    private Nonterminal midRule(Term.Action action, Scope scope) {
        Optional<Tag> tag = action.tag().or(() -> resultTag(action)).flatMap(scope::typed);
        Nonterminal carrier =
                new Nonterminal("$@" + (midRules.size() + 1), Nonterminal.Kind.MID_RULE, false, tag, action.span());
        midRules.add(carrier);
        return carrier;
    }

    /** The type that an action gives its own value by writing {@code $<Type>$}. */
    static Optional<Tag> resultTag(Term.Action action) {
        return action.references().stream()
                .filter(Reference::isResult)
                .flatMap(reference -> reference.tag().stream())
                .findFirst();
    }

    Symbol symbol(Term term, Scope scope) {
        if (!(term instanceof Term.Name name)) {
            return notation.symbol(term, scope);
        }
        return Optional.ofNullable(scope.arguments().get(name.text()))
                .map(Scope.Argument::symbol)
                .or(() -> symbols.find(name))
                .orElseGet(() -> undefined(name.text(), name.span(), () -> unknownName(name)));
    }

    boolean isSymbol(Term.Name name, Scope scope) {
        return scope.arguments().containsKey(name.text()) || symbols.find(name).isPresent();
    }

    private Diagnostic unknownName(Term.Name name) {
        if (notation.isOwnTemplate(name.text())) {
            return Diagnostic.error(name.span(), "'" + name.text() + "' needs arguments")
                    .fix("write them in parentheses right after the name");
        }
        Diagnostic error = Diagnostic.error(name.span(), "'" + name.text() + "' is not a token and has no rules")
                .suggest(name.text(), symbols.names());
        return error.details().isEmpty()
                ? error.fix("declare it with %token " + name.text() + ", or give it rules")
                : error;
    }

    /** Reports a name once, and gives a stand-in for it, so that the rest of the rule is still checked. */
    Symbol undefined(String name, Span span, Supplier<Diagnostic> error) {
        return undefined.computeIfAbsent(name, key -> {
            if (!diagnostics.isFull()) {
                diagnostics.add(error.get());
            }
            return new Nonterminal(name, Nonterminal.Kind.DECLARED, false, Optional.of(new Tag("Object", span)), span);
        });
    }
}
