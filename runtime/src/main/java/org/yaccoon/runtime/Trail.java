package org.yaccoon.runtime;

import java.util.Arrays;

/**
 * What reductions have overwritten on a parser's stack since it read its last token. When that token proves wrong, the
 * tokens that could have come are those of the stack as it was.
 */
@ForGeneratedCode
public final class Trail {
    private static final int[] NONE = {};

    /** Pairs of a slot and the state that it held. */
    private int[] entries = NONE;

    private int size;
    private int top;

    /** Called when a token has been read, with the top of the stack at that time. */
    public void restart(int newTop) {
        size = 0;
        top = newTop;
    }

    /** Called before the state in a slot is replaced. */
    public void note(int slot, int state) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, Math.max(16, 2 * size));
        }
        entries[size] = slot;
        entries[size + 1] = state;
        size += 2;
    }

    /** A copy of the stack as it was, with its top state last. */
    int[] rewound(int[] states) {
        int[] stack = Arrays.copyOf(states, top + 1);
        for (int i = size - 2; i >= 0; i -= 2) {
            if (entries[i] <= top) {
                stack[entries[i]] = entries[i + 1];
            }
        }
        return stack;
    }
}
