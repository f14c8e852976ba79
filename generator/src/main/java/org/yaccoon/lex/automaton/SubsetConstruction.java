package org.yaccoon.lex.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.yaccoon.lex.regex.Limits;

/**
 * Turns an NFA into a DFA, each of whose states stands for a set of NFA states. Forks are left out of those sets, as they
 * decide nothing once followed.
 *
 * <p>Closures are the costly part, and most would be computed again and again. So the moves of a state are first grouped
 * by the set of code points that they read, and each group gets a number. A class of code points selects a few groups,
 * and that short list of numbers usually finds its target in a cache.
 */
public final class SubsetConstruction {
    /** The {@code int}s that subsets and rows may take, on average, for each state that the limit allows. */
    private static final int INTS_PER_STATE = 250;

    /** Likewise the steps that the construction may take, which large sets would otherwise use up for minutes. */
    private static final int STEPS_PER_STATE = 300;

    /** What it costs, in steps, to sort one interval of one set into the classes of the alphabet. */
    private static final int STEPS_PER_INTERVAL = 10;

    private static final int CACHE_INTS = 16_000_000;
    private static final int STATES_TO_BLAME = 2_000;
    private static final String TOO_COSTLY = "takes the DFA past the memory or work that is allowed for %,d states";

    private final Nfa nfa;
    private final Limits limits;
    private final Alphabet alphabet;
    private final List<int[]> classesByLabel;
    private final ListNumbering subsets = new ListNumbering();
    private final List<int[]> rows = new ArrayList<>();
    private final int[] starts;

    private ListNumbering groups = new ListNumbering();
    private ListNumbering selections = new ListNumbering();
    private final Ints targetBySelection = new Ints();

    private final Ints[] movesByLabel;
    private final Ints[] groupsByClass;
    private final Ints pending = new Ints();
    private final Ints closure = new Ints();
    private final int[] visitedInRound;
    private int round;
    private long steps;

    private SubsetConstruction(Nfa nfa, Limits limits) {
        this.nfa = nfa;
        this.limits = limits;
        checkAlphabet();
        this.alphabet = Alphabet.separating(nfa.sets());
        this.classesByLabel = nfa.sets().stream().map(alphabet::classesOf).toList();
        this.movesByLabel = Ints.lists(classesByLabel.size());
        this.groupsByClass = Ints.lists(alphabet.size());
        this.visitedInRound = new int[nfa.stateCount()];
        this.starts = new int[nfa.startCount()];
    }

    public static SubsetConstruction of(Nfa nfa, Limits limits) {
        SubsetConstruction construction = new SubsetConstruction(nfa, limits);
        try {
            construction.run();
        } catch (OutOfMemoryError e) {
            construction.rows.clear();
            construction.clearCache();
            throw construction.refusal("takes the DFA past what fits in the Java heap");
        }
        return construction;
    }

    /** How much of the limit on states this construction has used up, by its states or by its steps. */
    long cost() {
        return Math.max(subsets.size(), steps / STEPS_PER_STATE);
    }

    /** Many large sets take the square of their number to separate, so that work is counted before it is done. */
    private void checkAlphabet() {
        int[] intervals = Alphabet.intervalCounts(nfa.sets());
        for (int state = 0; state < nfa.stateCount(); state++) {
            int label = nfa.label(state);
            if (label >= 0) {
                steps += (long) STEPS_PER_INTERVAL * intervals[label];
                intervals[label] = 0;
            }
            if (steps > (long) STEPS_PER_STATE * limits.dfaStates()) {
                throw new TooLargeException(
                        nfa.rule(state), String.format(Locale.ROOT, TOO_COSTLY, limits.dfaStates()));
            }
        }
    }

    /** The automaton, not yet minimal. Its states list every rule that they accept. */
    public Dfa dfa() {
        List<int[]> accepted = new ArrayList<>();
        Ints rules = new Ints();
        for (int state = 0; state < rows.size(); state++) {
            rules.clear();
            for (int member : subsets.get(state)) {
                if (nfa.label(member) == Nfa.ACCEPT_LABEL) {
                    rules.add(nfa.rule(member));
                }
            }
            accepted.add(rules.toArray());
        }
        return new Dfa(alphabet, starts, rows, accepted);
    }

    /** The NFA states, other than forks, that a state of {@link #dfa} stands for. */
    public int[] subset(int state) {
        return subsets.get(state).clone();
    }

    private void run() {
        for (int start = 0; start < starts.length; start++) {
            Arrays.stream(nfa.entries(start)).forEach(pending::add);
            starts[start] = closePending();
            checkSize();
        }
        while (rows.size() < subsets.size()) {
            if (groups.weight() + selections.weight() > CACHE_INTS) {
                clearCache();
            }
            rows.add(row(subsets.get(rows.size())));
            checkSize();
        }
    }

    private void clearCache() {
        groups = new ListNumbering();
        selections = new ListNumbering();
        targetBySelection.clear();
    }

    private int[] row(int[] subset) {
        Ints labels = new Ints();
        for (int member : subset) {
            int label = nfa.label(member);
            if (label >= 0) {
                if (movesByLabel[label].isEmpty()) {
                    labels.add(label);
                }
                movesByLabel[label].add(nfa.next(member));
            }
        }
        for (int i = 0; i < labels.size(); i++) {
            int group = groups.number(movesByLabel[labels.get(i)]);
            movesByLabel[labels.get(i)].clear();
            steps += classesByLabel.get(labels.get(i)).length;
            for (int charClass : classesByLabel.get(labels.get(i))) {
                groupsByClass[charClass].add(group);
            }
        }
        int[] row = new int[alphabet.size()];
        for (int charClass = 0; charClass < row.length; charClass++) {
            row[charClass] = groupsByClass[charClass].isEmpty() ? -1 : target(groupsByClass[charClass]);
            groupsByClass[charClass].clear();
        }
        return row;
    }

    private int target(Ints selectedGroups) {
        int selection = selections.number(selectedGroups);
        if (selection == targetBySelection.size()) {
            for (int i = 0; i < selectedGroups.size(); i++) {
                for (int moved : groups.get(selectedGroups.get(i))) {
                    pending.add(moved);
                }
            }
            targetBySelection.add(closePending());
            checkSize();
        }
        return targetBySelection.get(selection);
    }

    /** The DFA state for the pending NFA states and all that their forks lead to. */
    private int closePending() {
        round++;
        closure.clear();
        while (!pending.isEmpty()) {
            int state = pending.pop();
            steps++;
            if (visitedInRound[state] == round) {
                continue;
            }
            visitedInRound[state] = round;
            if (nfa.label(state) == Nfa.FORK_LABEL) {
                pending.add(nfa.next(state));
                pending.add(nfa.other(state));
            } else {
                closure.add(state);
            }
        }
        closure.sort();
        return subsets.number(closure);
    }

    private void checkSize() {
        if (subsets.size() > limits.dfaStates()) {
            throw refusal("takes the DFA past %,d states");
        }
        long weight = subsets.weight() + (long) rows.size() * alphabet.size();
        if (weight > (long) INTS_PER_STATE * limits.dfaStates()
                || steps > (long) STEPS_PER_STATE * limits.dfaStates()) {
            throw refusal(TOO_COSTLY);
        }
    }

    /** Blames the rule whose own part of the newest subsets takes the most forms. */
    private TooLargeException refusal(String format) {
        int[] forms = new int[nfa.rule(nfa.stateCount() - 1) + 1];
        Set<Long> seen = new HashSet<>();
        for (int state = Math.max(0, subsets.size() - STATES_TO_BLAME); state < subsets.size(); state++) {
            int[] subset = subsets.get(state);
            long form = 0;
            for (int i = 0; i < subset.length; i++) {
                form = form * 1_000_003 + subset[i] + 1;
                if (i + 1 == subset.length || nfa.rule(subset[i + 1]) != nfa.rule(subset[i])) {
                    forms[nfa.rule(subset[i])] += seen.add(form) ? 1 : 0;
                    form = 0;
                }
            }
        }
        int blamed = 0;
        for (int rule = 0; rule < forms.length; rule++) {
            blamed = forms[rule] > forms[blamed] ? rule : blamed;
        }
        return new TooLargeException(blamed, String.format(Locale.ROOT, format, limits.dfaStates()));
    }
}
