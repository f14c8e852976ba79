package org.yaccoon.lex.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaccoon.lex.regex.CodePointSet;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.regex.Regex;

/**
 * Builds an NFA from back to front: each expression is given the state that follows it and returns its own first state,
 * so no state exists only to join two parts.
 */
public final class ThompsonConstruction {
    /** A level of a pattern is at most this many nodes: a choice, a sequence, and the three that {@code ~} adds. */
    private static final int NODES_PER_LEVEL = 5;

    private final Limits limits;
    private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();
    private final IdentityHashMap<Regex, Dfa> negated;
    private final Ints labels = new Ints();
    private final Ints next = new Ints();
    private final Ints other = new Ints();
    private final Ints rules = new Ints();
    private final Ints entries = new Ints();

    /** Counts nodes as well as states, since {@code (""{999}){999}} takes time but makes no state. */
    private long work;

    private int depth;

    /** The DFAs of negated patterns so far. Together they must keep within the limit, as one alone must. */
    private long negatedStates;

    public ThompsonConstruction(Limits limits) {
        this(limits, new IdentityHashMap<>());
    }

    private ThompsonConstruction(Limits limits, IdentityHashMap<Regex, Dfa> negated) {
        this.limits = limits;
        this.negated = negated;
    }

    /** The NFA with one rule and one start. */
    public static Nfa of(Regex regex, Limits limits) {
        ThompsonConstruction construction = new ThompsonConstruction(limits);
        return construction.finish(List.of(new int[] {construction.add(regex)}));
    }

    /** Adds the next rule, and returns its number. */
    public int add(Regex regex) {
        entries.add(build(regex, state(Nfa.ACCEPT_LABEL, -1, -1)));
        return entries.size() - 1;
    }

    /** The NFA with a start for each given list of rules. */
    public Nfa finish(List<int[]> rulesByStart) {
        List<int[]> starts = rulesByStart.stream()
                .map(active -> Arrays.stream(active).map(entries::get).toArray())
                .toList();
        return new Nfa(
                new ArrayList<>(sets.keySet()),
                labels.toArray(),
                next.toArray(),
                other.toArray(),
                rules.toArray(),
                starts);
    }

    private int build(Regex regex, int then) {
        if (++depth > NODES_PER_LEVEL * limits.nesting()) {
            throw refusal("is nested more than %,d levels deep", limits.nesting());
        }
        work++;
        checkSize();
        int first = then;
        if (regex instanceof Regex.Chars chars) {
            first = read(chars.set(), then);
        } else if (regex instanceof Regex.Sequence sequence) {
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                first = build(sequence.parts().get(i), first);
            }
        } else if (regex instanceof Regex.Choice choice) {
            first = -1;
            for (int i = choice.options().size() - 1; i >= 0; i--) {
                first = either(build(choice.options().get(i), then), first);
            }
        } else if (regex instanceof Regex.Repeat repeat) {
            first = repeat(repeat, then);
        } else if (regex instanceof Regex.Complement complement) {
            first = complement(complement.body(), then);
        }
        depth--;
        return first;
    }

    private int repeat(Regex.Repeat repeat, int then) {
        int first = then;
        int required = repeat.min();
        if (repeat.max() == Regex.Repeat.UNBOUNDED) {
            int loop = state(Nfa.FORK_LABEL, -1, then);
            int body = build(repeat.body(), loop);
            next.set(loop, body);
            first = required-- > 0 ? body : loop;
        } else {
            for (int i = repeat.min(); i < repeat.max(); i++) {
                first = either(build(repeat.body(), first), then);
            }
        }
        for (int i = 0; i < required; i++) {
            first = build(repeat.body(), first);
        }
        return first;
    }

    /** Copies the DFA of {@code body} in, with acceptance turned round and the dead state brought to life. */
    private int complement(Regex body, int then) {
        Dfa dfa = deterministic(body);
        int dead = labels.size() + dfa.stateCount();
        int base = labels.size();
        while (labels.size() <= dead) {
            state(Nfa.FORK_LABEL, then, then);
        }
        next.set(dead, read(CodePointSet.ALL, dead));
        for (int state = 0; state < dfa.stateCount(); state++) {
            Map<Integer, CodePointSet> edges = dfa.edges(state);
            int first = read(CodePointSet.unionOf(edges.values()).complement(), dead);
            for (Map.Entry<Integer, CodePointSet> edge : edges.entrySet()) {
                first = either(read(edge.getValue(), base + edge.getKey()), first);
            }
            next.set(base + state, first);
            other.set(base + state, dfa.rule(state) < 0 ? then : first);
        }
        return base + dfa.start(0);
    }

    private Dfa deterministic(Regex regex) {
        Dfa dfa = negated.get(regex);
        if (dfa == null) {
            ThompsonConstruction inner = new ThompsonConstruction(limits, negated);
            inner.depth = depth;
            inner.work = work;
            inner.negatedStates = negatedStates;
            try {
                Nfa nfa = inner.finish(List.of(new int[] {inner.add(regex)}));
                SubsetConstruction subsets = SubsetConstruction.of(nfa, limits);
                work = inner.work;
                negatedStates = inner.negatedStates + subsets.cost();
                if (negatedStates > limits.dfaStates()) {
                    throw refusal("takes the DFAs of negations past %,d states", limits.dfaStates());
                }
                dfa = Minimization.of(subsets.dfa());
            } catch (TooLargeException tooLarge) {
                throw tooLarge.blaming(entries.size());
            }
            negated.put(regex, dfa);
        }
        return dfa;
    }

    private int read(CodePointSet set, int then) {
        return state(sets.computeIfAbsent(set, unused -> sets.size()), then, -1);
    }

    /** A fork, unless there is no {@code second} yet. */
    private int either(int first, int second) {
        return second < 0 ? first : state(Nfa.FORK_LABEL, first, second);
    }

    private int state(int label, int first, int second) {
        labels.add(label);
        next.add(first);
        other.add(second);
        rules.add(entries.size());
        checkSize();
        return labels.size() - 1;
    }

    private void checkSize() {
        if (labels.size() > limits.nfaStates() || work > (long) NODES_PER_LEVEL * limits.nfaStates()) {
            throw refusal("takes the NFA past %,d states", limits.nfaStates());
        }
    }

    private TooLargeException refusal(String format, int limit) {
        return new TooLargeException(entries.size(), String.format(Locale.ROOT, format, limit));
    }
}
