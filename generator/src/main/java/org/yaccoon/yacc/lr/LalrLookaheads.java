package org.yaccoon.yacc.lr;

import java.util.Arrays;
import java.util.BitSet;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.grammar.IntLists;

/**
 * Lookaheads by DeRemer and Pennello's relations. On an LR(0) automaton they are LALR(1)'s; on one whose states have
 * been split they are as exact as the splitting allows.
 *
 * <pre>
 * Follow(p, A)  = Read(p, A) + { Follow(p', B) : (p, A) includes (p', B) }
 * LA(q, A: w)   = { Follow(p, A) : (q, A: w) lookback (p, A) }
 * </pre>
 */
public final class LalrLookaheads implements Lookaheads {
    private final Automaton automaton;
    private final Grammar grammar;
    private final int[] firstReduction;
    private final BitSet[] lookaheads;

    public LalrLookaheads(Automaton automaton) {
        this.automaton = automaton;
        this.grammar = automaton.grammar();
        firstReduction = new int[automaton.size() + 1];
        for (int state = 0; state < automaton.size(); state++) {
            firstReduction[state + 1] = firstReduction[state] + automaton.reductions(state).length;
        }
        lookaheads = new BitSet[firstReduction[automaton.size()]];

        Arrays.setAll(lookaheads, reduction -> new BitSet());

        Gotos gotos = new Gotos(automaton);
        IntLists includes = new IntLists(gotos.count());
        int[][] lookback = new int[gotos.count()][];
        int[] targets = new int[grammar.symbolCount()];
        for (int transition = 0; transition < gotos.count(); transition++) {
            if (transition == 0 || gotos.from(transition) != gotos.from(transition - 1)) {
                automaton.spreadTargets(gotos.from(transition), targets);
            }
            lookback[transition] = relate(gotos, transition, targets, includes);
        }
        BitSet[] follow = gotos.readSets();
        Digraph.close(includes.toArrays(), follow);
        for (int transition = 0; transition < gotos.count(); transition++) {
            addFollow(lookback[transition], follow[transition]);
        }
    }

    /**
     * Walks each rule of B from the state of the transition (p', B). Each (p, A) on the way, after which the rest of the
     * rule can be empty, <i>includes</i> (p', B). Returns the reductions where the walks end, which <i>look back</i> to it.
     *
     * @param firstTargets the target of p' for each symbol, as most walks take that one step
     */
    private int[] relate(Gotos gotos, int transition, int[] firstTargets, IntLists includes) {
        int[] rules = grammar.rulesOf(gotos.symbol(transition));
        int[] ends = new int[rules.length];
        for (int i = 0; i < rules.length; i++) {
            int state = gotos.from(transition);
            int first = grammar.item(rules[i], 0);
            for (int item = first; grammar.after(item) != Grammar.NOTHING; item++) {
                int symbol = grammar.after(item);
                if (grammar.isNonterminal(symbol) && gotos.isNullableRest(item + 1)) {
                    includes.add(gotos.of(state, symbol), transition);
                }
                state = item == first ? firstTargets[symbol] : automaton.target(state, symbol);
            }
            ends[i] = reduction(state, rules[i]);
        }
        return ends;
    }

    private void addFollow(int[] reductions, BitSet follow) {
        for (int reduction : reductions) {
            lookaheads[reduction].or(follow);
        }
    }

    private int reduction(int state, int rule) {
        return firstReduction[state] + Arrays.binarySearch(automaton.reductions(state), rule);
    }

    @Override
    public BitSet of(int state, int rule) {
        return lookaheads[reduction(state, rule)];
    }
}
