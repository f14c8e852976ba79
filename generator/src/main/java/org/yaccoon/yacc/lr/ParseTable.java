package org.yaccoon.yacc.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.yaccoon.yacc.grammar.Grammar;

/** An automaton with one action in each cell, and the record of how its conflicts were settled. */
public final class ParseTable {
    private final Automaton automaton;
    private final Lookaheads lookaheads;
    private final ConflictCounting counting;
    private final List<List<Verdict>> verdicts;
    private final List<ActionRow> rows = new ArrayList<>();

    public ParseTable(Automaton full, Lookaheads fullLookaheads, TableOptions options) {
        counting = options.counting();
        List<List<Verdict>> all = new ArrayList<>();
        for (int state = 0; state < full.size(); state++) {
            all.add(Conflict.beforePrecedence(full, fullLookaheads, state).stream()
                    .map(conflict -> Verdict.on(full.grammar(), conflict))
                    .toList());
        }
        BitSet reachable = full.reachable((state, symbol) -> options.keepUnreachable()
                || all.get(state).stream()
                        .noneMatch(verdict -> verdict.left().terminal() == symbol
                                && !verdict.left().shift()));
        int[] old = Lr0Construction.toArray(reachable);
        automaton = full.restrictedTo(reachable);
        lookaheads = (state, rule) -> fullLookaheads.of(old[state], rule);
        verdicts = new ArrayList<>();
        for (int state = 0; state < old.length; state++) {
            verdicts.add(renumbered(all.get(old[state]), state));
            rows.add(new ActionRow(automaton, lookaheads, state, verdicts.get(state), options.defaults()));
        }
    }

    private static List<Verdict> renumbered(List<Verdict> verdicts, int state) {
        return verdicts.stream()
                .map(each -> new Verdict(
                        new Conflict(
                                state,
                                each.left().terminal(),
                                each.left().shift(),
                                each.left().rules()),
                        each.decisions()))
                .toList();
    }

    public Grammar grammar() {
        return automaton.grammar();
    }

    /** It still has the shifts that lost to precedence, where their targets remain. */
    public Automaton automaton() {
        return automaton;
    }

    /** The lookaheads before precedence. */
    public Lookaheads lookaheads() {
        return lookaheads;
    }

    public int size() {
        return automaton.size();
    }

    public ActionRow row(int state) {
        return rows.get(state);
    }

    /** One for each cell of a state that several actions claimed. */
    public List<Verdict> verdicts(int state) {
        return verdicts.get(state);
    }

    /** The conflicts that precedence left, by state and terminal. */
    public List<Conflict> conflicts() {
        return verdicts.stream()
                .flatMap(List::stream)
                .filter(Verdict::isUnresolved)
                .map(Verdict::left)
                .toList();
    }

    public ConflictCounting counting() {
        return counting;
    }

    public int shiftReduce() {
        return conflicts().stream().mapToInt(counting::shiftReduce).sum();
    }

    public int reduceReduce() {
        return conflicts().stream().mapToInt(counting::reduceReduce).sum();
    }

    /** The rules by which some state reduces. */
    public BitSet reducedRules() {
        BitSet reduced = new BitSet();
        for (int state = 0; state < size(); state++) {
            for (int rule : automaton.reductions(state)) {
                if (row(state).has(Action.reduce(rule))) {
                    reduced.set(rule);
                }
            }
        }
        return reduced;
    }
}
