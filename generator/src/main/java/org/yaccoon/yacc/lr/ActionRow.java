package org.yaccoon.yacc.lr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.yaccoon.yacc.grammar.Grammar;

/** One state's {@link Action}s: a default, and the terminals on which it does something else. */
public final class ActionRow {
    private final int defaultAction;
    private final int[] terminals;
    private final int[] actions;

    ActionRow(Automaton automaton, Lookaheads lookaheads, int state, List<Verdict> verdicts, DefaultReductions policy) {
        int[] reductions = automaton.reductions(state);
        boolean consistent = reductions.length == 1 && automaton.shiftCount(state) == 0;
        boolean accepts = consistent && reductions[0] < automaton.grammar().startCount();
        if (accepts || (consistent && (policy == DefaultReductions.MOST || policy == DefaultReductions.CONSISTENT))) {
            defaultAction = Action.reduce(reductions[0]);
            terminals = new int[0];
            actions = terminals;
            return;
        }
        if (reductions.length == 0) {
            // A shift is written as its target. These are the long rows of a grammar with many keywords.
            defaultAction = Action.ERROR;
            terminals = Arrays.copyOf(automaton.symbols(state), automaton.shiftCount(state));
            actions = Arrays.copyOf(automaton.targets(state), terminals.length);
            return;
        }
        int[] cells = new int[automaton.grammar().terminalCount()];
        BitSet filled = new BitSet();
        for (int rule : reductions) {
            BitSet lookahead = lookaheads.of(state, rule);
            filled.or(lookahead);
            for (int terminal : Lr0Construction.toArray(lookahead)) {
                cells[terminal] = Action.reduce(rule);
            }
        }
        for (int i = automaton.shiftCount(state) - 1; i >= 0; i--) {
            filled.set(automaton.symbols(state)[i]);
            cells[automaton.symbols(state)[i]] = Action.shift(automaton.targets(state)[i]);
        }
        for (Verdict verdict : verdicts) {
            int terminal = verdict.left().terminal();
            cells[terminal] = verdict.action(automaton.target(state, terminal));
        }

        int[] columns = Lr0Construction.toArray(filled);
        defaultAction = chooseDefault(cells, columns, reductions, policy);
        int count = 0;
        int[] others = new int[columns.length];
        for (int terminal : columns) {
            if (cells[terminal] != defaultAction) {
                others[count] = cells[terminal];
                columns[count++] = terminal;
            }
        }
        terminals = Arrays.copyOf(columns, count);
        actions = Arrays.copyOf(others, count);
    }

    private static int chooseDefault(int[] cells, int[] columns, int[] reductions, DefaultReductions policy) {
        int commonest = Action.ERROR;
        int most = 0;
        for (int rule : reductions) {
            int count = 0;
            for (int terminal : columns) {
                count += cells[terminal] == Action.reduce(rule) ? 1 : 0;
            }
            if (count > most) {
                most = count;
                commonest = Action.reduce(rule);
            }
        }
        boolean allowed = switch (policy) {
            case MOST -> !Action.isShift(cells[Grammar.ERROR]);
            case SOLE ->
                most == columns.length - (Action.isShift(cells[Grammar.END]) ? 1 : 0)
                        && (most > 1 || cells[Grammar.ERROR] == Action.ERROR);
            case CONSISTENT, ACCEPTING -> false;
        };
        return allowed ? commonest : Action.ERROR;
    }

    /** A reduction or an error. */
    public int defaultAction() {
        return defaultAction;
    }

    /** Ascending. Callers must not change this array or that of {@link #actions}. */
    public int[] terminals() {
        return terminals;
    }

    public int[] actions() {
        return actions;
    }

    public int action(int terminal) {
        int index = Arrays.binarySearch(terminals, terminal);
        return index < 0 ? defaultAction : actions[index];
    }

    boolean has(int action) {
        return defaultAction == action || Arrays.stream(actions).anyMatch(each -> each == action);
    }

    /** Yacc reads a token only in a state whose action depends on it. */
    public boolean needsLookahead() {
        return terminals.length > 0 || defaultAction == Action.ERROR;
    }
}
