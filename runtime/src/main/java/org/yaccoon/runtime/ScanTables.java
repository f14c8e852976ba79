package org.yaccoon.runtime;

import java.io.IOException;
import java.util.Arrays;

/**
 * The DFA of a scanner, and the general way to run it. A generated scanner matches most tokens itself, and comes here
 * for the rest: at the end of its window, at a surrogate, and when it would have to back up far.
 *
 * <p>A state is the index of its row in {@link #next}, and 0 is the dead state. Column 0 of a row holds the rule that the
 * state accepts, counted from 1, and negated if its trailing context has no bound. Column 1 is always dead, and stands
 * for the surrogates in {@link #columns}. The others hold the targets.
 */
@ForGeneratedCode
public final class ScanTables {
    /** What {@link #match} returns at the end of input. For a code point that no rule matches, it returns 0. */
    private static final int END = -1;

    /** A scan that has read more characters than this past its token is remembered, so none reads them all again. */
    public static final int FURTHEST_BACK = 100;

    /** The kinds of trailing context, for {@link #dropContext}. */
    public static final int FIXED_HEAD = 1;

    public static final int FIXED_TAIL = 2;
    public static final int LONGEST_HEAD = 3;
    public static final int SHORTEST_HEAD = 4;

    private static final int CHARS = Character.MAX_VALUE + 1;

    public final int[] next;

    /** The column for each {@code char}. */
    public final char[] columns = new char[CHARS];

    final int width;
    private final int[] intervalStarts;
    private final int[] intervalColumns;

    /**
     * Unpacks the tables. Each row is given as its rule, the number of an earlier row to copy, a count of changes, and for
     * each change the columns to skip, the columns to set, and the number of their target relative to this row.
     */
    public ScanTables(int[] intervalLengths, int[] intervalColumns, int width, int rowCount, int[] rows) {
        this.width = width;
        this.intervalColumns = intervalColumns;
        intervalStarts = new int[intervalLengths.length + 1];
        for (int i = 0; i < intervalLengths.length; i++) {
            intervalStarts[i + 1] = intervalStarts[i] + intervalLengths[i];
            if (intervalStarts[i] < CHARS) {
                columns[intervalStarts[i]] = (char) intervalColumns[i];
                spread(columns, intervalStarts[i], intervalStarts[i + 1]);
            }
        }
        columns[Character.MIN_SURROGATE] = 1;
        spread(columns, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        next = new int[rowCount * width];
        for (int row = 1, at = 0; row < rowCount; row++) {
            System.arraycopy(next, rows[at + 1] * width, next, row * width, width);
            next[row * width] = rows[at];
            int changes = rows[at + 2];
            at += 3;
            for (int cell = row * width; changes-- > 0; at += 3) {
                cell += rows[at];
                Arrays.fill(next, cell, cell + rows[at + 1], (row + rows[at + 2]) * width);
                cell += rows[at + 1];
            }
        }
    }

    /** Copies an element over a range in doubling steps, which is fast even before the JIT compiler has run. */
    private static void spread(Object array, int from, int to) {
        int length = Math.min(to, CHARS) - from;
        for (int done = 1; done < length; done *= 2) {
            System.arraycopy(array, from, array, from + done, Math.min(done, length - done));
        }
    }

    /** For each {@code char}, a bit for each of up to 8 states: whether the state stays as it is on that one. */
    public byte[] loops(int... states) {
        byte[] loops = new byte[CHARS];
        for (int i = 0; intervalStarts[i] < CHARS; i++) {
            for (int bit = 0; bit < states.length; bit++) {
                if (next[states[bit] + intervalColumns[i]] == states[bit]) {
                    loops[intervalStarts[i]] |= (byte) (1 << bit);
                }
            }
            spread(loops, intervalStarts[i], intervalStarts[i + 1]);
        }
        loops[Character.MIN_SURROGATE] = 0;
        spread(loops, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        return loops;
    }

    int step(int state, int codePoint) {
        if (codePoint < CHARS && columns[codePoint] != 1) {
            return next[state + columns[codePoint]];
        }
        int found = Arrays.binarySearch(intervalStarts, codePoint);
        return next[state + intervalColumns[found >= 0 ? found : -found - 2]];
    }

    /** Makes the longest match after the last token the new token. Returns its rule, 0 for none, or -1 at the end. */
    public int match(ScanBuffer in, int first) throws IOException {
        in.start = in.end;
        in.atEnd = !in.has(0);
        if (in.atEnd) {
            return END;
        }
        in.memo = in.start < in.careful ? in.memo : null;
        ScanMemo memo = in.memo;
        long offset = in.base + in.start;
        int rule = next[first];
        int matched = 0;
        int length = 0;
        // A state that cannot go on does not wait for more input.
        for (int state = first; in.start + length < in.limit || (canGoOn(state) && in.has(length)); ) {
            int c = in.codePoint(length);
            state = step(state, c);
            if (state == 0) {
                break;
            }
            length += Character.charCount(c);
            if (memo == null) {
                length = stay(state, in.chars, in.start + length) - in.start;
            }
            if (next[state] != 0) {
                rule = next[state];
                matched = length;
            }
            if (memo != null && ScanMemo.isRecorded(offset + length, Character.charCount(c))) {
                Long outcome = memo.outcome(state, offset + length);
                if (outcome != null) {
                    rule = outcome == 0 ? rule : (int) (outcome >> 32);
                    matched = outcome == 0 ? matched : length + outcome.intValue();
                    break;
                }
            }
        }
        if (length - (rule < 0 ? 0 : matched) > FURTHEST_BACK) {
            remember(in, first, length, rule, matched);
        }
        matched = rule == 0 ? Character.charCount(in.codePoint(0)) : matched;
        in.end = in.start + matched;
        return Math.abs(rule);
    }

    /** The first index from {@code at} on whose character leaves a state. This is what makes a long token fast. */
    private int stay(int state, char[] chars, int at) {
        int[] rows = next;
        char[] columnOf = columns;
        int end = at;
        while (end < chars.length && rows[state + columnOf[chars[end]]] == state) {
            end++;
        }
        return end;
    }

    private boolean canGoOn(int state) {
        for (int column = 1; column < width; column++) {
            if (next[state + column] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Walks a scan again, and records its outcome for the places that later scans can come through. */
    private void remember(ScanBuffer in, int first, int length, int rule, int matched) {
        ScanMemo memo = in.memo == null ? new ScanMemo() : in.memo;
        long offset = in.base + in.start;
        memo.forgetBefore(offset);
        for (int at = 0, state = first; at < length; ) {
            int c = Character.codePointAt(in.chars, in.start + at);
            at += Character.charCount(c);
            state = step(state, c);
            if (ScanMemo.isRecorded(offset + at, Character.charCount(c)) && (at > matched || rule < 0)) {
                memo.record(state, offset + at, at > matched ? 0 : rule, Math.max(0, matched - at));
            }
        }
        in.memo = memo;
        in.careful = Math.max(in.careful, in.start + length);
    }

    /**
     * Moves the end of a match back to the end of its token. {@code cuts} has three numbers for each rule: the kind of its
     * trailing context or 0, then a length in code points, or the first states of the head and of the reversed tail.
     */
    public void dropContext(ScanBuffer in, int rule, int[] cuts) {
        int kind = cuts[3 * rule];
        int first = cuts[3 * rule + 1];
        if (kind == FIXED_HEAD) {
            in.end = Character.offsetByCodePoints(in.chars, in.start, in.end - in.start, in.start, first);
        } else if (kind == FIXED_TAIL) {
            in.end = Character.offsetByCodePoints(in.chars, in.start, in.end - in.start, in.end, -first);
        } else if (kind != 0) {
            int tailStart = cuts[3 * rule + 2];
            ScanMemo memo = in.start < in.careful ? in.memo : null;
            ContextSearch search = memo != null ? memo.search(tailStart, in.base + in.end) : in.scratchSearch();
            in.end = search.split(this, in, first, tailStart, kind == SHORTEST_HEAD, memo != null);
        }
    }
}
