package org.yaccoon.source;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A reader's place in a spec. It moves by code points, and remembers which text it has passed over as comments. */
public final class Cursor {
    /** What {@link #peek} and {@link #next} give at the end of the file. */
    public static final int END = -1;

    private final SourceFile file;
    private final String text;
    private final BitSet comments = new BitSet();

    /** The braces that are known not to close, so that the rest of the file is not read again for each. */
    private final BitSet unclosed = new BitSet();

    private int offset;

    public Cursor(SourceFile file) {
        this.file = file;
        this.text = file.text();
    }

    public SourceFile file() {
        return file;
    }

    public int offset() {
        return offset;
    }

    public void moveTo(int newOffset) {
        offset = newOffset;
    }

    public boolean atEnd() {
        return offset >= text.length();
    }

    /** A form feed only begins a page, so a line starts after it as well as before. */
    public boolean atLineStart() {
        int at = offset;
        while (at > 0 && text.charAt(at - 1) == '\f') {
            at--;
        }
        return at == 0 || text.charAt(at - 1) == '\n';
    }

    public void skipFormFeeds() {
        skipWhile(c -> c == '\f');
    }

    public int peek() {
        return peek(0);
    }

    /** The code point that begins so many {@code char}s ahead. */
    public int peek(int ahead) {
        return offset + ahead < text.length() ? text.codePointAt(offset + ahead) : END;
    }

    public int next() {
        int c = peek();
        offset += c == END ? 0 : Character.charCount(c);
        return c;
    }

    public boolean at(String expected) {
        return text.startsWith(expected, offset);
    }

    /** Moves over {@code expected} if it comes next. */
    public boolean skip(String expected) {
        boolean found = at(expected);
        offset += found ? expected.length() : 0;
        return found;
    }

    /** Moves over all code points that pass a test, and returns them. */
    public Span skipWhile(IntPredicate test) {
        int start = offset;
        while (!atEnd() && test.test(peek())) {
            next();
        }
        return from(start);
    }

    /** Moves up to, but not over, the next line feed. */
    public Span restOfLine() {
        return skipWhile(c -> c != '\n');
    }

    /** The same for text that has no meaning, and so is as good as a comment. */
    public void ignoreRestOfLine() {
        markComment(restOfLine());
    }

    /** The text between an earlier offset and here. */
    public Span from(int start) {
        return file.span(start, offset);
    }

    /** The next code point, or the empty span at the end of the file. */
    public Span here() {
        return file.span(offset, atEnd() ? offset : offset + Character.charCount(peek()));
    }

    /** Moves over one token of user code, or one blank. Not for use at the end of the file. */
    public CodeToken codeToken() {
        CodeToken token = CodeTokens.at(file, offset, text.length());
        if (token.kind() == CodeToken.Kind.COMMENT) {
            markComment(token.span());
        }
        offset = token.span().end();
        return token;
    }

    /** At a <code>{</code>, moves over the block and returns it with its braces. If it never closes, stays in place. */
    public Optional<Span> block() {
        int start = offset;
        Deque<Integer> open = new ArrayDeque<>();
        while (!atEnd() && !unclosed.get(start)) {
            CodeToken token = codeToken();
            if (token.is("{")) {
                open.push(token.span().start());
            } else if (token.is("}")) {
                open.pop();
            }
            if (open.isEmpty()) {
                return Optional.of(from(start));
            }
        }
        open.forEach(unclosed::set);
        offset = start;
        return Optional.empty();
    }

    /** Moves over user code and then {@code closer}, and returns the code. If no closer comes, stays in place. */
    public Optional<Span> codeUntil(String closer) {
        int start = offset;
        while (!atEnd()) {
            Span code = from(start);
            if (skip(closer)) {
                return Optional.of(code);
            }
            codeToken();
        }
        offset = start;
        return Optional.empty();
    }

    /** Moves over the rest of the file as user code. */
    public Span codeToEnd() {
        int start = offset;
        while (!atEnd()) {
            codeToken();
        }
        return from(start);
    }

    /** Records a comment that the caller moved over by its own rules. */
    public void markComment(Span comment) {
        comments.set(comment.start(), comment.end());
    }

    public boolean isComment(int at) {
        return comments.get(at);
    }
}
