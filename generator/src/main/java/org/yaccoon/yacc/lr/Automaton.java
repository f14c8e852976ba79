package org.yaccoon.yacc.lr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.grammar.IntLists;

/**
 * Sets of LR(0) items and the transitions between them. After state splitting, several states may have one kernel.
 *
 * <p>State {@code i} is the first state for start symbol {@code i}. Callers must not change the arrays that they get.
 */
public final class Automaton {
    /** What {@link #target} gives where there is no transition. */
    public static final int NONE = -1;

    /** All four arrays ascend but {@code targets}, which runs parallel to {@code symbols}. */
    @SuppressWarnings("ArrayRecordComponent")
    record State(int[] kernel, int[] symbols, int[] targets, int[] reductions) {
        State withTargets(int[] newTargets) {
            return new State(kernel, symbols, newTargets, reductions);
        }
    }

    private final Grammar grammar;
    private final State[] states;

    Automaton(Grammar grammar, List<State> states) {
        this.grammar = grammar;
        this.states = states.toArray(State[]::new);
    }

    public Grammar grammar() {
        return grammar;
    }

    public int size() {
        return states.length;
    }

    State state(int state) {
        return states[state];
    }

    /** The items whose dot has just moved; in a first state, the item of {@code $accept}. */
    public int[] kernel(int state) {
        return states[state].kernel;
    }

    /** The kernel and the items that it implies, ascending. Computed on each call. */
    public int[] closure(int state) {
        return Lr0Construction.closure(grammar, kernel(state));
    }

    /** The symbols that have a transition, terminals first. */
    public int[] symbols(int state) {
        return states[state].symbols;
    }

    /** The targets of {@link #symbols}. */
    public int[] targets(int state) {
        return states[state].targets;
    }

    public int target(int state, int symbol) {
        int index = Arrays.binarySearch(symbols(state), symbol);
        return index < 0 ? NONE : targets(state)[index];
    }

    /** Writes the targets of a state at the indices of their symbols, and leaves the rest of the array as it is. */
    void spreadTargets(int state, int[] bySymbol) {
        int[] symbols = symbols(state);
        int[] targets = targets(state);
        for (int i = 0; i < symbols.length; i++) {
            bySymbol[symbols[i]] = targets[i];
        }
    }

    /** The terminals that a state has a transition on. Computed on each call. */
    BitSet shifts(int state) {
        int[] symbols = symbols(state);
        BitSet shifts = new BitSet();
        for (int i = shiftCount(state) - 1; i >= 0; i--) {
            shifts.set(symbols[i]);
        }
        return shifts;
    }

    /** How many of a state's {@link #symbols} are terminals. */
    public int shiftCount(int state) {
        int index = Arrays.binarySearch(symbols(state), grammar.terminalCount());
        return index < 0 ? -index - 1 : index;
    }

    /** The rules whose dot is at the end. */
    public int[] reductions(int state) {
        return states[state].reductions;
    }

    /** The symbol by which a state is entered, or {@link #NONE} for a first state. */
    public int accessingSymbol(int state) {
        return state < grammar.startCount() ? NONE : grammar.after(kernel(state)[0] - 1);
    }

    /** For each state, the states that have a transition to it. Computed on each call. */
    public int[][] predecessors() {
        IntLists predecessors = new IntLists(size());
        for (int state = 0; state < size(); state++) {
            for (int target : targets(state)) {
                predecessors.add(target, state);
            }
        }
        return predecessors.toArrays();
    }

    /** Decides whether a transition counts. */
    interface Filter {
        boolean keeps(int state, int symbol);
    }

    BitSet reachable(Filter filter) {
        int[] queue = new int[size()];
        int end = grammar.startCount();
        Arrays.setAll(queue, i -> i);
        BitSet reached = new BitSet();
        reached.set(0, end);
        for (int next = 0; next < end; next++) {
            State state = states[queue[next]];
            for (int i = 0; i < state.symbols.length; i++) {
                if (!reached.get(state.targets[i]) && filter.keeps(queue[next], state.symbols[i])) {
                    reached.set(state.targets[i]);
                    queue[end++] = state.targets[i];
                }
            }
        }
        return reached;
    }

    /** The given states alone, in their order, with the transitions among them. */
    Automaton restrictedTo(BitSet kept) {
        if (kept.cardinality() == size()) {
            return this;
        }
        int[] old = kept.stream().toArray();
        return new Automaton(
                grammar,
                Arrays.stream(old)
                        .mapToObj(i -> restricted(states[i], kept, old))
                        .toList());
    }

    private static State restricted(State state, BitSet kept, int[] old) {
        int[] live = IntStream.range(0, state.targets.length)
                .filter(i -> kept.get(state.targets[i]))
                .toArray();
        return new State(
                state.kernel,
                Arrays.stream(live).map(i -> state.symbols[i]).toArray(),
                Arrays.stream(live)
                        .map(i -> Arrays.binarySearch(old, state.targets[i]))
                        .toArray(),
                state.reductions);
    }
}
