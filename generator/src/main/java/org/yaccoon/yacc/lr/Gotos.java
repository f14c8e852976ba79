package org.yaccoon.yacc.lr;

import java.util.Arrays;
import java.util.BitSet;
import org.yaccoon.yacc.grammar.Derivable;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.grammar.IntLists;

/** Numbers the transitions on nonterminals, over which all lookahead relations run, and finds what each reads. */
final class Gotos {
    private final Automaton automaton;
    private final Grammar grammar;
    private final BitSet nullable;
    private final BitSet nullableRest = new BitSet();
    private final int[] firstOfState;
    private final int[] from;
    private final int[] symbol;

    Gotos(Automaton automaton) {
        this.automaton = automaton;
        this.grammar = automaton.grammar();
        this.nullable = Derivable.nullable(grammar);
        for (int item = grammar.itemCount() - 1; item >= 0; item--) {
            int next = grammar.after(item);
            nullableRest.set(item, next == Grammar.NOTHING || (nullable.get(next) && nullableRest.get(item + 1)));
        }
        firstOfState = new int[automaton.size() + 1];
        for (int state = 0; state < automaton.size(); state++) {
            firstOfState[state + 1] =
                    firstOfState[state] + automaton.symbols(state).length - automaton.shiftCount(state);
        }
        from = new int[firstOfState[automaton.size()]];
        symbol = new int[from.length];
        for (int state = 0; state < automaton.size(); state++) {
            Arrays.fill(from, firstOfState[state], firstOfState[state + 1], state);
            int count = firstOfState[state + 1] - firstOfState[state];
            System.arraycopy(automaton.symbols(state), automaton.shiftCount(state), symbol, firstOfState[state], count);
        }
    }

    int count() {
        return from.length;
    }

    int from(int transition) {
        return from[transition];
    }

    int symbol(int transition) {
        return symbol[transition];
    }

    /** The number of a transition that exists. */
    int of(int state, int nonterminal) {
        return Arrays.binarySearch(symbol, firstOfState[state], firstOfState[state + 1], nonterminal);
    }

    /** Whether all that follows an item's dot can be empty. */
    boolean isNullableRest(int item) {
        return nullableRest.get(item);
    }

    BitSet[] emptySets() {
        BitSet[] sets = new BitSet[count()];
        Arrays.setAll(sets, transition -> new BitSet());
        return sets;
    }

    /** <i>Read(p, A)</i>: the terminals that can be shifted after a transition, with only empty reductions between. */
    BitSet[] readSets() {
        BitSet[] shifts = new BitSet[automaton.size()];
        Arrays.setAll(shifts, automaton::shifts);
        BitSet[] read = new BitSet[count()];
        IntLists reads = new IntLists(count());
        for (int transition = 0; transition < count(); transition++) {
            int target = automaton.target(from[transition], symbol[transition]);
            read[transition] = (BitSet) shifts[target].clone();
            for (int next = firstOfState[target]; next < firstOfState[target + 1]; next++) {
                if (nullable.get(symbol[next])) {
                    reads.add(transition, next);
                }
            }
        }
        Digraph.close(reads.toArrays(), read);
        return read;
    }
}
