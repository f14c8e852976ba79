package org.yaccoon.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Works out lines and columns when they are asked for, each time going on from an earlier answer.
 *
 * <p>Text from a reader is counted before it leaves the window. Text from a {@link CharSequence} can be read again, so
 * it costs nothing unless a position is wanted.
 */
final class LineCounter {
    private static final int CHUNK = 4096;

    /** So far a mark goes line by line. Further, it is faster to count all line feeds at once. */
    private static final int NEAR = 2048;

    private static final class Mark {
        long offset;
        long line = 1;
        long column = 1;

        /** Up to this offset each {@code char} is known to take one column, so most answers need no counting. */
        long plainUntil;

        void set(Mark other) {
            offset = other.offset;
            line = other.line;
            column = other.column;
            plainUntil = other.plainUntil;
        }

        /** The position of an offset up to {@link #plainUntil}. */
        long position(long at) {
            return Location.position(Math.max(line, 1), column + at - offset);
        }
    }

    private final ScanBuffer buffer;
    private final LineFeeds counter = new LineFeeds();

    /** At or before the token's start, to which a scanner can always go back. */
    private final Mark anchor = new Mark();

    /** The last answer. */
    private final Mark ahead = new Mark();

    /** Where the real input goes on after pushed-back text, which therefore cannot shift its positions. */
    private @Nullable Mark pin;

    /** Whether a position has been asked for. Until then it does not pay to look ahead. */
    private boolean asked;

    /** Counts what has left the window unseen. From now on, text must be counted before it leaves. */
    LineCounter(ScanBuffer buffer) {
        this.buffer = buffer;
        CharSequence text = buffer.text;
        if (text != null && buffer.base > 0) {
            char[] chunk = new char[CHUNK + 1];
            while (anchor.offset < buffer.base) {
                int count = (int) Math.min(CHUNK, buffer.base - anchor.offset);
                ScanBuffer.copy(text, (int) anchor.offset, chunk, 0, count + 1);
                pass(anchor, chunk, 0, count);
            }
        }
    }

    /** Counts the text before an index, which is about to leave the window. */
    void leaveBefore(int index) {
        if (ahead.offset > anchor.offset && ahead.offset <= buffer.base + index) {
            anchor.set(ahead);
        }
        advance(anchor, index);
    }

    /** The position of an index before which none will be asked for again. */
    long anchorAt(int index) {
        if (buffer.base + index > anchor.plainUntil || buffer.base + index < anchor.offset) {
            asked = true;
            leaveBefore(index);
        }
        return anchor.position(buffer.base + index);
    }

    /** The index in the window up to which each {@code char} after the anchor is known to take one column. */
    int plainEnd() {
        return (int) Math.min(anchor.plainUntil - buffer.base, buffer.limit);
    }

    /** Drops what the search of a string has found, as that may have passed a surrogate, or text that never comes. */
    void forgetAhead() {
        anchor.plainUntil = anchor.offset;
        ahead.plainUntil = ahead.offset;
    }

    /** The position of an index at or after the anchor. */
    long positionAt(int index) {
        asked = true;
        if (ahead.offset <= anchor.offset || ahead.offset > buffer.base + index) {
            ahead.set(anchor);
        }
        advance(ahead, index);
        return ahead.position(ahead.offset);
    }

    /** Unlike a position, this can fall below 1, when more lines have been pushed back than were read. */
    int lineAt(int index) {
        positionAt(index);
        return (int) Math.min(ahead.line, Integer.MAX_VALUE);
    }

    /** Gives a character that is about to be put before the end of the token the place just before that end. */
    void stepBack(char c) {
        positionAt(buffer.end);
        if (pin == null || pin.offset <= ahead.offset) {
            pin = new Mark();
            pin.set(ahead);
            pin.plainUntil = pin.offset;
        }
        ahead.plainUntil = --ahead.offset;
        ahead.line -= c == '\n' ? 1 : 0;
        ahead.column = Math.max(1, ahead.column - (Character.isHighSurrogate(c) ? 0 : 1));
        anchor.set(ahead);
    }

    private void advance(Mark mark, int index) {
        long target = buffer.base + index;
        if (target > mark.plainUntil) {
            count(mark, index);
        }
        mark.column += target - mark.offset;
        mark.offset = target;
    }

    /** Brings a mark to where all is plain up to an index, and looks ahead for the next character that is not. */
    private void count(Mark mark, int index) {
        if (pin != null && mark.offset < pin.offset && pin.offset <= buffer.base + index) {
            mark.set(pin);
        }
        boolean looksAhead = asked && (pin == null || pin.offset <= mark.offset);
        int known = (int) (Math.max(mark.offset, mark.plainUntil) - buffer.base);
        while (looksAhead && known < index && index - known < NEAR && buffer.chars[known] == '\n') {
            mark.line++;
            mark.column = 1;
            mark.offset = buffer.base + known + 1;
            known = nextBreak(known + 1);
        }
        if (known < index) {
            mark.column += buffer.base + known - mark.offset;
            mark.offset = buffer.base + known;
            pass(mark, buffer.chars, known, index);
            known = looksAhead ? nextBreak(index) : index;
        }
        mark.plainUntil = buffer.base + known;
    }

    /** The next line feed or surrogate. The JVM searches a string with vector instructions, even beyond the window. */
    private int nextBreak(int from) {
        CharSequence text = buffer.text;
        if (text instanceof String && pin == null && !buffer.hasSurrogates) {
            int found = ((String) text).indexOf('\n', (int) (buffer.base + from));
            return (int) ((found < 0 ? text.length() : found) - buffer.base);
        }
        char[] chars = buffer.chars;
        int at = from;
        while (at < chars.length && chars[at] != '\n' && chars[at] < Character.MIN_SURROGATE) {
            at++;
        }
        return at;
    }

    /** Moves a mark over some text. {@code chars[to]} must exist, to tell whether a high surrogate has its partner. */
    private void pass(Mark mark, char[] chars, int from, int to) {
        int lineFeeds = counter.count(chars, from, to);
        int lineStart = lineFeeds == 0 ? from : to;
        while (lineFeeds > 0 && chars[lineStart - 1] != '\n') {
            lineStart--;
        }
        int length = to - lineStart;
        int width = buffer.hasSurrogates ? Character.codePointCount(chars, lineStart, length + 1) - 1 : length;
        mark.line += lineFeeds;
        mark.column = (lineFeeds == 0 ? mark.column : 1) + width;
        mark.offset += to - from;
    }
}
