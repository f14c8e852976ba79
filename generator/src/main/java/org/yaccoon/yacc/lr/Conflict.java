package org.yaccoon.yacc.lr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The actions that compete in one state on one terminal.
 *
 * @param shift whether a shift is among them
 * @param rules the reductions among them, ascending
 */
public record Conflict(int state, int terminal, boolean shift, List<Integer> rules) {
    /** Every cell of a state that more than one action claims. */
    public static List<Conflict> beforePrecedence(Automaton automaton, Lookaheads lookaheads, int state) {
        int[] reductions = automaton.reductions(state);
        if (reductions.length == 0 || (reductions.length == 1 && automaton.shiftCount(state) == 0)) {
            return List.of();
        }
        BitSet claimed = automaton.shifts(state);
        BitSet contested = new BitSet();
        for (int rule : reductions) {
            BitSet both = (BitSet) lookaheads.of(state, rule).clone();
            both.and(claimed);
            contested.or(both);
            claimed.or(lookaheads.of(state, rule));
        }
        return contested.stream()
                .mapToObj(terminal -> new Conflict(
                        state,
                        terminal,
                        automaton.target(state, terminal) != Automaton.NONE,
                        Arrays.stream(reductions)
                                .filter(rule -> lookaheads.of(state, rule).get(terminal))
                                .boxed()
                                .toList()))
                .toList();
    }
}
