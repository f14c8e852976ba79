package org.yaccoon.runtime;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * A scanner's window on one input. The token lies from {@link #start} to {@link #end}, and the next begins at its end.
 *
 * <p>The text in the window is always followed by a surrogate. Generated loops stop at any surrogate and leave the token
 * to {@link ScanTables#match}, so they need no test for the end of the window.
 */
@ForGeneratedCode
public class ScanBuffer {
    private static final char SENTINEL = Character.MIN_HIGH_SURROGATE;
    private static final int FIRST_WINDOW = 128;

    /** So much text before a token stays in the window, to be shown with an error. */
    static final int CONTEXT = 60;

    /** After so many empty tokens in a row, a scanner is taken to be stuck. */
    private static final int MOST_EMPTY_TOKENS = 100_000;

    public char[] chars = {SENTINEL};
    public int start;
    public int end;

    /** A token that begins before this index must be left to {@link ScanTables#match}, which remembers dead ends. */
    public int careful;

    public @Nullable Reader reader;
    public int tokenLimit;
    public boolean atLineStart = true;
    public boolean atEnd;

    /** Counts what can make the same place scan differently next time: pushback, new input, and the like. */
    public int changes;

    /** Whether positions may be asked for. A scanner that counts lines itself turns this off, and pays nothing. */
    private boolean keepsPositions = true;

    /** For such a scanner: no line ends between the last call of {@link #findLineEnd} and this index. */
    public int plainUntil;

    /** The index of the sentinel. */
    int limit;

    /** Whether any has been scanned. Generated loops never pass one, so until then a column is a {@code char}. */
    boolean hasSurrogates;

    /** The offset in the input of index 0. */
    long base;

    /** The length of the text before {@link #start} that {@link LexBuffer#more} has made part of the next token. */
    int kept;

    @Nullable
    ScanMemo memo;

    /** The input, if it is not a reader. */
    @Nullable
    CharSequence text;

    private final int windowSize;
    private @Nullable LineCounter lines;

    /** Before {@link #knownUntil}, the position of a token is this plus its index. */
    private long origin;

    private int knownUntil;

    private @Nullable Reader drained;
    private @Nullable ContextSearch search;
    private boolean overflowed;
    private int emptyTokens;
    private long lastEnd;

    public ScanBuffer(int windowSize, int tokenLimit) {
        this.windowSize = windowSize;
        this.tokenLimit = tokenLimit;
    }

    public ScanBuffer reset(@Nullable Reader input) {
        reader = input;
        text = null;
        memo = null;
        lines = null;
        start = end = limit = careful = plainUntil = knownUntil = kept = emptyTokens = 0;
        base = 0;
        overflowed = hasSurrogates = false;
        chars = chars.length > windowSize + 1 ? new char[1] : chars;
        seal();
        resume();
        return this;
    }

    public ScanBuffer withoutPositions() {
        keepsPositions = false;
        return this;
    }

    public ScanBuffer reset(CharSequence input) {
        reset((Reader) null);
        text = input;
        chars = chars.length > input.length() ? chars : new char[Math.min(input.length(), windowSize) + 1];
        // The first token then need not come the slow way.
        limit = Math.min(Math.min(input.length(), chars.length - 1), tokenLimit);
        copy(input, 0, chars, 0, limit);
        seal();
        return this;
    }

    /** Puts the sentinel after the text, which is needed too when user code has replaced the array. */
    public void seal() {
        chars[limit] = SENTINEL;
    }

    /** Makes the reader be asked again after its end, as the start of a new file. */
    public void resume() {
        drained = null;
        atEnd = false;
        atLineStart = true;
        changes++;
    }

    /** Drops the rest of the input and closes the reader. */
    public void close() throws IOException {
        limit = end;
        seal();
        forget();
        dropText();
        atEnd = true;
        drained = reader;
        if (reader != null) {
            reader.close();
        }
    }

    /** Reads, if need be, until the window holds the character so far from {@link #start}. Indices may shift. */
    boolean has(int distance) throws IOException {
        while (start + distance >= limit) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    /** The code point at a distance from {@link #start}, where {@link #has} has found a character. */
    int codePoint(int distance) throws IOException {
        char c = chars[start + distance];
        if (!Character.isHighSurrogate(c)) {
            return c;
        }
        noteSurrogate();
        return has(distance + 1) ? Character.codePointAt(chars, start + distance) : c;
    }

    private void noteSurrogate() {
        if (!hasSurrogates && lines != null) {
            lines.forgetAhead();
            knownUntil = 0;
        }
        hasSurrogates = true;
    }

    /** Lines that have not been counted yet cannot be once the text is gone. */
    private void dropText() {
        if (text != null) {
            lines().forgetAhead();
            text = null;
        }
    }

    private boolean fill() throws IOException {
        if (reader != null) {
            dropText();
        }
        if (text == null && (reader == null || reader == drained || (atEnd && drained == null))) {
            return false;
        }
        long allowed = tokenLimit + 1L - (limit - start + kept);
        if (allowed <= 0) {
            throw overflow("a token is longer than the limit of " + tokenLimit + " characters");
        }
        long unread = text != null ? text.length() - (base + limit) : Long.MAX_VALUE;
        if (unread <= 0) {
            return false;
        }
        if (limit == chars.length - 1) {
            makeRoom();
        }
        int count = read((int) Math.min(Math.min(unread, allowed), chars.length - 1 - limit));
        if (count < 0) {
            drained = reader;
            changes++;
        }
        limit += Math.max(count, 0);
        return count > 0;
    }

    private int read(int most) throws IOException {
        int count = 0;
        try {
            if (text != null) {
                copy(text, (int) (base + limit), chars, limit, most);
                count = most;
            } else if (reader != null) {
                count = reader.read(chars, limit, most);
                if (count == 0) {
                    // Some readers return nothing rather than wait. Asked for one character, they must wait.
                    int c = reader.read();
                    chars[limit] = (char) c;
                    count = c < 0 ? -1 : 1;
                }
            }
            return count;
        } finally {
            chars[limit + Math.max(count, 0)] = SENTINEL;
        }
    }

    static void copy(CharSequence from, int offset, char[] to, int index, int count) {
        if (from instanceof String) {
            ((String) from).getChars(offset, offset + count, to, index);
        } else if (from instanceof StringBuilder) {
            ((StringBuilder) from).getChars(offset, offset + count, to, index);
        } else {
            for (int i = 0; i < count; i++) {
                to[index + i] = from.charAt(offset + i);
            }
        }
    }

    /** Drops the text before the token. At least half the window is then free, so all copying takes linear time. */
    private void makeRoom() throws IOException {
        int dropped = Math.max(0, start - kept - CONTEXT);
        if (dropped > 0 && (lines != null || (text == null && keepsPositions))) {
            lines().leaveBefore(start - kept);
        }
        long size = Math.max(chars.length - 1L, Math.min(Math.max(4L * limit, FIRST_WINDOW), windowSize));
        size = Math.max(size, Math.min(2L * (limit - dropped), tokenLimit + (long) CONTEXT) + 2);
        shift(-dropped, size + 1);
    }

    void shift(int by, long length) throws IOException {
        char[] target = chars;
        try {
            target = length > chars.length ? new char[(int) Math.min(length, Integer.MAX_VALUE)] : chars;
        } catch (OutOfMemoryError e) {
            throw overflow("a token is too long for the memory at hand");
        }
        int from = Math.max(0, -by);
        System.arraycopy(chars, from, target, from + by, limit + 1 - from);
        chars = target;
        base -= by;
        start += by;
        end += by;
        limit += by;
        careful = Math.max(0, careful + by);
        plainUntil = Math.max(0, plainUntil + by);
        knownUntil = 0;
    }

    private EOFException overflow(String message) {
        overflowed = true;
        return new EOFException(message);
    }

    /** Makes the token the place where reading has failed. */
    void moveToFailure() {
        noteSurrogate();
        start = end = overflowed ? start : limit;
    }

    boolean hasOverflowed() {
        return overflowed;
    }

    /** Drops what has been worked out about the text ahead, which has changed. */
    void forget() {
        memo = null;
        careful = knownUntil = 0;
    }

    ContextSearch scratchSearch() {
        search = search == null ? new ContextSearch() : search;
        return search;
    }

    /** The index after the last character that has been read. */
    public int limit() {
        return limit;
    }

    public String text() {
        return new String(chars, start, end - start);
    }

    /** Moves {@link #plainUntil} from the end of the token to the first character that might end a line. */
    public void findLineEnd() {
        int at = end;
        while (at < limit && (chars[at] == '\t' || (char) (chars[at] - 0x0E) < 0x85 - 0x0E)) {
            at++;
        }
        plainUntil = at;
    }

    /** The character after the token, or -1. */
    public int peek() throws IOException {
        return has(end - start) ? chars[end] : -1;
    }

    /** Passes a match on, unless it is one of an endless run of empty ones: then one code point is unmatched. */
    public int unlessStuck(int rule) throws IOException {
        emptyTokens = rule > 0 && base + end == lastEnd ? emptyTokens + 1 : 0;
        lastEnd = base + end;
        if (emptyTokens <= MOST_EMPTY_TOKENS || start != end || !has(0)) {
            return rule;
        }
        int width = Character.charCount(codePoint(0));
        end = start + width;
        return 0;
    }

    /** Lex's {@code yyless}. */
    public void less(int length) {
        restore();
        if (length < 0 || length > end - start) {
            throw new IndexOutOfBoundsException("cannot keep " + length + " characters of " + (end - start));
        }
        end = start + length;
        changes++;
    }

    /** Makes the token lie in the window again, if a {@link LexBuffer} has moved on from it. */
    void restore() {}

    /** The counter, which from now on sees all text before that leaves the window. */
    LineCounter lines() {
        if (lines == null) {
            lines = new LineCounter(this);
        }
        return lines;
    }

    public void locate(long[] into, int at) {
        into[at] = Math.max(0, base + start);
        into[at + 1] = lines().anchorAt(start);
        into[at + 2] = Math.max(0, base + end);
        into[at + 3] = lines().positionAt(end);
    }

    public Location location() {
        long[] marks = new long[Location.MARKS];
        locate(marks, 0);
        return Location.read(marks, 0);
    }

    /** The line of the token's first character in the high half, and its column in the low half. */
    public long position() {
        if (start >= knownUntil) {
            findOrigin();
        }
        return origin + start;
    }

    private void findOrigin() {
        long position = lines().anchorAt(start);
        origin = position - start;
        // A column stops at the largest int, and there it no longer grows with the index.
        knownUntil = (int) position < Integer.MAX_VALUE - limit ? lines().plainEnd() + 1 : 0;
    }

    /** The line of the next character to be read. */
    public int endLine() {
        lines().anchorAt(start);
        return lines().lineAt(end);
    }
}
