package org.yaccoon.yacc.lr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.grammar.IntLists;

/** The canonical collection of LR(0) item sets. States are numbered breadth first, by symbol, as Bison's are. */
public final class Lr0Construction {
    private final Grammar grammar;
    private final int maxStates;
    private final List<int[]> kernels = new ArrayList<>();
    private final Map<Kernel, Integer> stateOfKernel = new HashMap<>();

    /** Most kernels have one item; this finds their states without hashing. It holds the state plus one. */
    private final int[] stateOfItem;

    private final IntLists successors;

    private static final class Kernel {
        private final int[] items;

        Kernel(int[] items) {
            this.items = items;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Kernel kernel && Arrays.equals(items, kernel.items);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(items);
        }
    }

    private Lr0Construction(Grammar grammar, int maxStates) {
        this.grammar = grammar;
        this.maxStates = maxStates;
        this.stateOfItem = new int[grammar.itemCount()];
        this.successors = new IntLists(grammar.symbolCount() + 1);
    }

    /** Throws {@link TooManyStates} past {@code maxStates}. */
    public static Automaton build(Grammar grammar, int maxStates) {
        Lr0Construction construction = new Lr0Construction(grammar, maxStates);
        for (int rule = 0; rule < grammar.startCount(); rule++) {
            construction.stateOf(new int[] {grammar.item(rule, 0)});
        }
        List<Automaton.State> states = new ArrayList<>();
        while (states.size() < construction.kernels.size()) {
            states.add(construction.expand(construction.kernels.get(states.size())));
        }
        return new Automaton(grammar, states);
    }

    private Automaton.State expand(int[] kernel) {
        int completed = grammar.symbolCount();
        BitSet moving = new BitSet();
        for (int item : closure(grammar, kernel)) {
            int symbol = grammar.after(item);
            if (symbol == Grammar.NOTHING) {
                successors.add(completed, grammar.ruleOf(item));
            } else {
                moving.set(symbol);
                successors.add(symbol, item + 1);
            }
        }
        int[] symbols = toArray(moving);
        int[] targets = new int[symbols.length];
        for (int i = 0; i < symbols.length; i++) {
            targets[i] = stateOf(successors.take(symbols[i]));
        }
        return new Automaton.State(kernel, symbols, targets, successors.take(completed));
    }

    private int stateOf(int[] kernel) {
        if (kernel.length > 1) {
            return stateOfKernel.computeIfAbsent(new Kernel(kernel), key -> add(kernel));
        }
        if (stateOfItem[kernel[0]] == 0) {
            stateOfItem[kernel[0]] = add(kernel) + 1;
        }
        return stateOfItem[kernel[0]] - 1;
    }

    private int add(int[] kernel) {
        if (kernels.size() >= maxStates) {
            throw new TooManyStates(maxStates, grammar, kernel);
        }
        kernels.add(kernel);
        return kernels.size() - 1;
    }

    static int[] closure(Grammar grammar, int[] kernel) {
        if (kernel.length == 1 && !grammar.isNonterminal(grammar.after(kernel[0]))) {
            return kernel.clone(); // Most states, which are thus spared a set as long as the grammar.
        }
        BitSet items = new BitSet();
        BitSet expanded = new BitSet();
        int[] open = kernel.clone();
        int size = open.length;
        while (size > 0) {
            int item = open[--size];
            items.set(item);
            int symbol = grammar.after(item);
            if (grammar.isNonterminal(symbol) && !expanded.get(symbol)) {
                expanded.set(symbol);
                int[] rules = grammar.rulesOf(symbol);
                open = size + rules.length <= open.length ? open : Arrays.copyOf(open, 2 * (size + rules.length));
                for (int rule : rules) {
                    open[size++] = grammar.item(rule, 0);
                }
            }
        }
        return toArray(items);
    }

    /** Several times quicker than a stream while the JVM is cold. */
    static int[] toArray(BitSet set) {
        int[] members = new int[set.cardinality()];
        for (int i = 0, member = -1; i < members.length; i++) {
            member = set.nextSetBit(member + 1);
            members[i] = member;
        }
        return members;
    }
}
