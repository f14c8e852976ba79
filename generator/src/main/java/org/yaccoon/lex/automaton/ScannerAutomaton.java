package org.yaccoon.lex.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.yaccoon.lex.regex.Length;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.regex.RulePattern;

/**
 * The minimal DFA for all the rules of a scanner, and what is known about it.
 *
 * <p>Each start condition has two starts, the second for the beginning of a line. After those come the starts for {@link
 * Cut.Search}, whose states accept rule numbers past the last real one.
 */
public final class ScannerAutomaton {
    private final Lexicon lexicon;
    private final List<Cut> cuts = new ArrayList<>();
    private final SortedMap<Integer, SortedSet<Integer>> hidden = new TreeMap<>();
    private final Nfa nfa;
    private final Dfa dfa;

    /** Throws {@link TooLargeException} past a limit. */
    public ScannerAutomaton(Lexicon lexicon, Limits limits) {
        this.lexicon = lexicon;
        List<Integer> owners = new ArrayList<>();
        try {
            nfa = nfaWithinHeap(limits, owners);
            Dfa subsets = SubsetConstruction.of(nfa, limits).dfa();
            Dfa full = lexicon.emptyMatches() ? subsets : subsets.withoutEmptyMatches(2 * lexicon.conditionCount());
            findHiddenRules(full);
            dfa = Minimization.of(keepsRunnersUp() ? full : full.winnersOnly(this::standIn));
        } catch (TooLargeException tooLarge) {
            throw tooLarge.blaming(owners.get(tooLarge.rule()));
        }
    }

    private Nfa nfaWithinHeap(Limits limits, List<Integer> owners) {
        try {
            return buildNfa(limits, owners);
        } catch (OutOfMemoryError e) {
            throw new TooLargeException(owners.size() - 1, "takes the NFA past what fits in the Java heap");
        }
    }

    /** Lists in {@code owners} the real rule behind each rule of the NFA. */
    private Nfa buildNfa(Limits limits, List<Integer> owners) {
        ThompsonConstruction thompson = new ThompsonConstruction(limits);
        for (int rule = 0; rule < ruleCount(); rule++) {
            owners.add(rule);
            thompson.add(pattern(rule).whole());
        }
        List<int[]> starts = new ArrayList<>(rulesByStart());
        for (int rule = 0; rule < ruleCount(); rule++) {
            RulePattern pattern = pattern(rule);
            Optional<Cut> simple = simpleCut(pattern);
            cuts.add(simple.orElse(new Cut.Search(starts.size(), starts.size() + 1, pattern.shortestHead())));
            if (simple.isEmpty()) {
                owners.addAll(List.of(rule, rule));
                starts.add(new int[] {thompson.add(pattern.head())});
                starts.add(new int[] {thompson.add(pattern.tail().orElseThrow().reversed())});
            }
        }
        return thompson.finish(starts);
    }

    private int standIn(int rule) {
        return rule < ruleCount() ? lexicon.rules().get(rule).standIn() : rule;
    }

    private List<int[]> rulesByStart() {
        Ints[] rules = Ints.lists(2 * lexicon.conditionCount());
        for (int rule = 0; rule < ruleCount(); rule++) {
            for (int condition : lexicon.rules().get(rule).conditions()) {
                if (!pattern(rule).atLineStart()) {
                    rules[2 * condition].add(rule);
                }
                rules[2 * condition + 1].add(rule);
            }
        }
        return Arrays.stream(rules).map(Ints::toArray).toList();
    }

    private static Optional<Cut> simpleCut(RulePattern pattern) {
        if (pattern.tail().isEmpty()) {
            return Optional.of(new Cut.None());
        }
        Length head = Length.of(pattern.head());
        Length tail = Length.of(pattern.tail().get());
        if (tail.isFixed()) {
            return Optional.of(new Cut.FixedTail(tail.min()));
        }
        return head.isFixed() ? Optional.of(new Cut.FixedHead(head.min())) : Optional.empty();
    }

    private void findHiddenRules(Dfa full) {
        int[] reachable = full.reachable();
        BitSet losers = new BitSet();
        losers.set(0, ruleCount());
        for (int state : reachable) {
            for (int rule : full.rules(state)) {
                losers.clear(rule);
                if (!lexicon.runnersUp()) {
                    break;
                }
            }
        }
        losers.stream().forEach(rule -> hidden.put(rule, new TreeSet<>()));
        for (int state : reachable) {
            for (int rule : full.rules(state)) {
                SortedSet<Integer> winners = losers.get(rule) ? hidden.get(rule) : null;
                if (winners != null) {
                    winners.add(full.rule(state));
                }
            }
        }
    }

    public Nfa nfa() {
        return nfa;
    }

    public Dfa dfa() {
        return dfa;
    }

    public int ruleCount() {
        return lexicon.rules().size();
    }

    public RulePattern pattern(int rule) {
        return lexicon.rules().get(rule).pattern();
    }

    public int start(int condition, boolean atLineStart) {
        return dfa.start(2 * condition + (atLineStart ? 1 : 0));
    }

    public Cut cut(int rule) {
        return cuts.get(rule);
    }

    /** The rules that never win, each with the rules that win in its place. With none of those, it matches nothing. */
    public Map<Integer, SortedSet<Integer>> hiddenRules() {
        return hidden;
    }

    /** Whether a rule's own pattern can give a token of no length. */
    public boolean canBeEmpty(int rule) {
        RulePattern pattern = pattern(rule);
        return Length.of(pattern.head()).min() == 0
                && (lexicon.emptyMatches() || pattern.tail().isPresent());
    }

    /**
     * Whether states list every rule that they accept. Apart from {@code REJECT}, that serves a scanner in which only
     * trailing context gives empty tokens: it takes the next best match rather than the same empty one for ever.
     */
    public boolean keepsRunnersUp() {
        return lexicon.runnersUp()
                || (!lexicon.emptyMatches() && IntStream.range(0, ruleCount()).anyMatch(this::canBeEmpty));
    }

    /** Whether a rule's trailing context can be of any length. */
    public boolean looksFarAhead(int rule) {
        return pattern(rule).tail().filter(tail -> !Length.of(tail).isBounded()).isPresent();
    }

    /**
     * Whether the scanner can read any distance past the end of the token that it then takes. If not, scanning is linear
     * with no further care. It takes a cycle of states that do not accept, or trailing context with no bound.
     */
    public boolean backsUpWithoutBound() {
        return IntStream.range(0, ruleCount()).anyMatch(this::looksFarAhead) || hasCycleWithoutAccepting();
    }

    /** Peels off the states that no other state of the kind leads to. What remains lies on or behind a cycle. */
    private boolean hasCycleWithoutAccepting() {
        int[] waiting = IntStream.range(0, dfa.stateCount())
                .filter(state -> dfa.rule(state) < 0)
                .toArray();
        int[] incoming = new int[dfa.stateCount()];
        for (int state : waiting) {
            for (int target : dfa.row(state)) {
                if (target >= 0) {
                    incoming[target]++;
                }
            }
        }
        Ints free = new Ints();
        IntStream.of(waiting).filter(state -> incoming[state] == 0).forEach(free::add);
        for (int done = 0; done < free.size(); done++) {
            for (int target : dfa.row(free.get(done))) {
                if (target >= 0 && --incoming[target] == 0 && dfa.rule(target) < 0) {
                    free.add(target);
                }
            }
        }
        return free.size() < waiting.length;
    }

    /** A code point that no rule matches on its own in a start condition, or -1. */
    public int unmatchedCodePoint(int condition) {
        for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
            int target = dfa.next(start(condition, false), charClass);
            if (target < 0 || dfa.rule(target) < 0) {
                return dfa.alphabet().members(charClass).first(0);
            }
        }
        return -1;
    }
}
