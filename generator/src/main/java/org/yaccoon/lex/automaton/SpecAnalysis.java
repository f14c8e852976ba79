package org.yaccoon.lex.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.lex.syntax.ScannerSpec;
import org.yaccoon.lex.syntax.Setting;
import org.yaccoon.source.Span;

/** Builds the automaton for a spec, and says what that shows to be wrong with its rules. */
public final class SpecAnalysis {
    private static final int MOST_NOTES = 3;

    private final ScannerSpec spec;
    private final ScannerAutomaton automaton;
    private final Diagnostics diagnostics;

    private SpecAnalysis(ScannerSpec spec, ScannerAutomaton automaton, Diagnostics diagnostics) {
        this.spec = spec;
        this.automaton = automaton;
        this.diagnostics = diagnostics;
    }

    /** The automaton, unless it would pass a limit or a rule turns out to be wrong. */
    public static Optional<ScannerAutomaton> automaton(ScannerSpec spec, Diagnostics diagnostics) {
        List<Lexicon.Entry> entries = new ArrayList<>();
        Map<Span, Integer> firstRuleOfAction = new HashMap<>();
        for (ScannerSpec.Rule rule : spec.rules()) {
            int number = entries.size();
            boolean isPlain = rule.pattern().tail().isEmpty();
            int standIn = isPlain ? firstRuleOfAction.computeIfAbsent(rule.action(), action -> number) : number;
            entries.add(new Lexicon.Entry(rule.pattern(), rule.conditions(), standIn));
        }
        Lexicon lexicon = new Lexicon(entries, spec.conditions().size(), spec.takesEmptyMatches(), spec.rejects());
        try {
            ScannerAutomaton automaton = new ScannerAutomaton(lexicon, spec.limits());
            new SpecAnalysis(spec, automaton, diagnostics).check();
            return diagnostics.hasErrors() ? Optional.empty() : Optional.of(automaton);
        } catch (TooLargeException tooLarge) {
            diagnostics.add(
                    Diagnostic.error(spec.rules().get(tooLarge.rule()).span(), "this pattern " + tooLarge.getMessage())
                            .fix("match more loosely, with '*' or '+' for a count, and check the rest in the action"));
        }
        return Optional.empty();
    }

    private void check() {
        if (!spec.settings().has(Setting.QUIET_NEVER_MATCH)) {
            automaton.hiddenRules().forEach(this::warnOfHiddenRule);
        }
        for (int rule = 0; rule < automaton.ruleCount(); rule++) {
            if (!automaton.canBeEmpty(rule)) {
                continue;
            }
            if (spec.forbidsEmptyHeads() && automaton.pattern(rule).tail().isPresent()) {
                diagnostics.error(span(rule), "the pattern before a lookahead must not match the empty string");
            } else if (!spec.settings().has(Setting.QUIET_EMPTY_MATCH)) {
                diagnostics.add(Diagnostic.warning(span(rule), "this rule can match the empty string")
                        .explain("An empty token makes no progress, unless its action changes the start condition."));
            }
        }
        if (!spec.settings().has(Setting.QUIET_OTHERS)) {
            spec.settings().last(Setting.NO_DEFAULT).ifPresent(this::warnOfUnmatchedInput);
        }
    }

    private void warnOfHiddenRule(int rule, SortedSet<Integer> winners) {
        if (winners.isEmpty()) {
            diagnostics.warning(span(rule), "this rule can never match: its pattern matches no text");
            return;
        }
        String hiders = winners.size() == 1
                ? "the rule on line " + span(winners.first()).line() + " hides"
                : "earlier rules hide";
        Diagnostic warning = Diagnostic.warning(span(rule), "this rule can never match: " + hiders + " it");
        for (int winner : winners.stream().limit(MOST_NOTES).toList()) {
            warning = warning.note(span(winner), "this rule matches the same text, and comes first");
        }
        diagnostics.add(warning.fix("put the more specific rule first, or remove the hidden one"));
    }

    private void warnOfUnmatchedInput(Span option) {
        for (int condition = 0; condition < spec.conditions().size(); condition++) {
            int c = automaton.unmatchedCodePoint(condition);
            if (c >= 0) {
                String name = spec.conditions().get(condition).name();
                String message = String.format(
                        Locale.ROOT, "there is no default rule, but in %s no rule matches U+%04X on its own", name, c);
                diagnostics.add(Diagnostic.warning(option, message).fix("end with a rule for all else: <*>.|\\n"));
                return;
            }
        }
    }

    private Span span(int rule) {
        return spec.rules().get(rule).span();
    }
}
