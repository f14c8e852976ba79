package org.yaccoon.runtime;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The buffer of a scanner whose actions take part in the reading, with Lex's {@code yymore}, {@code input} or {@code unput}. */
@ForGeneratedCode
public final class LexBuffer extends ScanBuffer {
    private boolean more;

    /** The token, once {@link #input} or {@link #unput} has moved on from it, and its marks. */
    private @Nullable String held;

    private final long[] marks = new long[Location.MARKS];

    public LexBuffer(int windowSize, int tokenLimit) {
        super(windowSize, tokenLimit);
    }

    @Override
    public LexBuffer reset(@Nullable Reader input) {
        super.reset(input);
        more = false;
        held = null;
        return this;
    }

    @Override
    public LexBuffer reset(CharSequence input) {
        super.reset(input);
        return this;
    }

    /** Lex's {@code yymore}. */
    public void more() {
        more = true;
    }

    /** Comes before each match. */
    public void prepare() {
        if (more) {
            restore();
        }
        kept = more ? end - start : 0;
        more = false;
        held = null;
    }

    /** Comes after each match in a scanner that uses {@link #more}. */
    public void join() {
        start -= kept;
    }

    /** Lex's {@code input}: the next code point, or -1. */
    public int input() throws IOException {
        hold();
        start = end;
        if (!has(0)) {
            return -1;
        }
        int c = codePoint(0);
        end = start + Character.charCount(c);
        atLineStart = c == '\n';
        return c;
    }

    /** Lex's {@code unput}. */
    public void unput(int codePoint) {
        hold();
        if (Character.isSupplementaryCodePoint(codePoint)) {
            unput(Character.lowSurrogate(codePoint));
            unput(Character.highSurrogate(codePoint));
            return;
        }
        changes++;
        if (end > start && chars[end - 1] == codePoint) {
            end--;
            return;
        }
        lines().stepBack((char) codePoint);
        try {
            if (end == 0) {
                shift(limit + 1, 2L * (limit + 1));
            }
        } catch (IOException e) {
            throw ScanErrors.failure(this, e);
        }
        chars[--end] = (char) codePoint;
        start = end;
        forget();
    }

    private void hold() {
        if (held == null) {
            locate(marks, 0);
            held = text();
        }
    }

    /** Puts a held token back into the window, just before the input that comes next. */
    @Override
    void restore() {
        String token = held;
        if (token != null) {
            for (int i = token.length() - 1; i >= 0; i--) {
                unput(token.charAt(i));
            }
            start = end;
            end += token.length();
            held = null;
        }
    }

    @Override
    void moveToFailure() {
        held = null;
        super.moveToFailure();
    }

    @Override
    public String text() {
        return held != null ? held : super.text();
    }

    public int length() {
        return held != null ? held.length() : end - start;
    }

    public char charAt(int index) {
        return held != null ? held.charAt(index) : chars[start + index];
    }

    @Override
    public void locate(long[] into, int at) {
        if (held != null) {
            System.arraycopy(marks, 0, into, at, Location.MARKS);
        } else {
            super.locate(into, at);
        }
    }

    @Override
    public long position() {
        return held != null ? marks[1] : super.position();
    }
}
