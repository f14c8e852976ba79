package org.yaccoon.yacc.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.syntax.GrammarSpec;
import org.yaccoon.yacc.syntax.RuleSyntax;
import org.yaccoon.yacc.syntax.Term;
import org.yaccoon.yacc.syntax.Variable;

/**
 * Builds the grammar of a spec. What holds after each pass:
 *
 * <ol>
 *   <li>{@link SymbolTable}: each name, alias and literal leads to one symbol.
 *   <li>{@link Lowering}: rules are plain sequences of symbols, each with one action at its end.
 *   <li>{@link Inlining}: no rule uses an inline nonterminal.
 * </ol>
 *
 * <p>The result may still hold useless symbols; see {@link UselessSymbols}.
 */
public final class GrammarBuilder {
    /** How many rules expansion and inlining may make. */
    static final int MAX_RULES = 200_000;

    /** Each looks through all the names. */
    private static final int MOST_SUGGESTIONS = 20;

    private GrammarBuilder() {}

    /** Gives nothing if errors leave no grammar to speak of. There may be errors even if it gives one. */
    public static Optional<Grammar> build(GrammarSpec spec, Diagnostics diagnostics) {
        SymbolTable symbols = new SymbolTable(spec, diagnostics);
        Lowering lowering = new Lowering(spec, symbols, diagnostics);
        warnOfMerelyTyped(symbols, lowering, diagnostics);
        List<Nonterminal> starts = starts(spec, symbols, diagnostics);
        if (starts.isEmpty() || !lowering.foundAllNames()) {
            return Optional.empty();
        }

        Nonterminal accept = new Nonterminal(
                "$accept",
                Nonterminal.Kind.ACCEPT,
                false,
                Optional.empty(),
                spec.file().span(0, 0));
        List<Nonterminal> nonterminals = new ArrayList<>(List.of(accept));
        nonterminals.addAll(symbols.nonterminals());
        nonterminals.addAll(lowering.addedNonterminals());
        nonterminals.removeIf(Nonterminal::inline);
        nonterminals.sort(Comparator.comparingInt(symbol -> symbol.span().start()));

        List<Rule> rules = new ArrayList<>();
        Terminal end = symbols.terminals().get(Grammar.END);
        starts.forEach(start -> rules.add(Rule.plain(accept, List.of(start, end), start.span())));
        rules.addAll(lowering.rules());
        boolean defaultPrecedence = spec.settings().flag(Variable.DEFAULT_PRECEDENCE, true);
        return Inlining.apply(rules, diagnostics)
                .map(inlined -> new Grammar(symbols.terminals(), nonterminals, inlined, defaultPrecedence));
    }

    private static void warnOfMerelyTyped(SymbolTable symbols, Lowering lowering, Diagnostics diagnostics) {
        int warned = 0;
        for (Map.Entry<String, Span> typed : symbols.merelyTyped().entrySet()) {
            String name = typed.getKey();
            if (!lowering.isUndefined(name)) {
                Diagnostic warning = Diagnostic.warning(
                        typed.getValue(), "'" + name + "' has a type, but is not a token and has no rules");
                diagnostics.add(warned++ < MOST_SUGGESTIONS ? warning.suggest(name, symbols.names()) : warning);
            }
        }
    }

    private static List<Nonterminal> starts(GrammarSpec spec, SymbolTable symbols, Diagnostics diagnostics) {
        List<Term.Name> names = spec.starts();
        if (names.isEmpty()) {
            RuleSyntax first = spec.rules().stream()
                    .filter(rule -> rule.parameters().isEmpty() && !rule.inline())
                    .findFirst()
                    .orElse(spec.rules().get(0));
            names = List.of(first.name());
        }
        List<Nonterminal> starts = new ArrayList<>();
        for (Term.Name name : names) {
            if (symbols.find(name).orElse(null) instanceof Nonterminal start && !start.inline()) {
                starts.add(start);
            } else if (!spec.starts().isEmpty() || !diagnostics.hasErrors()) {
                diagnostics.add(Diagnostic.error(
                                name.span(), "'" + name.text() + "' cannot be the start symbol: it has no plain rules")
                        .suggest(name.text(), symbols.names()));
            }
        }
        return starts.stream().distinct().toList();
    }
}
