package org.yaccoon.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaccoon.source.CodeToken.Kind;

/**
 * Splits code in any C-like language into tokens, so that braces and {@code $1} in literals and comments are left alone.
 *
 * <p>It knows Java's text blocks, C++'s raw strings and digit separators, and Go's back-quoted strings. A quote that is
 * not closed on its line is a mere symbol, so one stray apostrophe does not swallow the rest of a file.
 */
public final class CodeTokens {
    private CodeTokens() {}

    /** The tokens of some code, without its comments. */
    public static List<CodeToken> of(Span code) {
        List<CodeToken> tokens = new ArrayList<>();
        String text = code.file().text();
        int at = code.start();
        while (at < code.end()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
                continue;
            }
            CodeToken token = at(code.file(), at, code.end());
            if (token.kind() != Kind.COMMENT) {
                tokens.add(token);
            }
            at = token.span().end();
        }
        return tokens;
    }

    /** Whether some code holds a word outside its literals and comments. */
    public static boolean mentions(Span code, String word) {
        return firstMention(code, word).isPresent();
    }

    /** Where it first does. */
    public static Optional<Span> firstMention(Span code, String word) {
        return code.text().contains(word)
                ? of(code).stream()
                        .filter(token -> token.is(word))
                        .map(CodeToken::span)
                        .findFirst()
                : Optional.empty();
    }

    /** The token that begins at {@code start} and ends no later than {@code limit}. */
    static CodeToken at(SourceFile file, int start, int limit) {
        String text = file.text();
        Kind kind = Kind.COMMENT;
        int end = commentEnd(text, start);
        if (end < 0) {
            kind = Kind.LITERAL;
            end = literalEnd(text, start);
        }
        if (end < 0) {
            end = wordEnd(text, start);
            kind = end > start ? Kind.WORD : Kind.SYMBOL;
        }
        return new CodeToken(kind, file.span(start, Math.min(Math.max(end, start + 1), limit)));
    }

    /** The end of the comment at {@code start}, or -1. A comment that is never closed takes the rest of the text. */
    static int commentEnd(String text, int start) {
        if (text.startsWith("//", start)) {
            int lineEnd = text.indexOf('\n', start);
            return lineEnd < 0 ? text.length() : lineEnd;
        }
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? text.length() : close + 2;
        }
        return -1;
    }

    private static int literalEnd(String text, int start) {
        return switch (text.charAt(start)) {
            case '"' ->
                text.startsWith("\"\"\"", start) && opensTextBlock(text, start + 3)
                        ? quotedEnd(text, start, "\"\"\"")
                        : quotedEnd(text, start, "\"");
            case '\'' -> quotedEnd(text, start, "'");
            case '`' -> after(text, "`", start + 1);
            case 'R' -> text.startsWith("R\"", start) ? rawStringEnd(text, start + 2) : -1;
            default -> -1;
        };
    }

    private static boolean opensTextBlock(String text, int afterQuotes) {
        int lineEnd = text.indexOf('\n', afterQuotes);
        return lineEnd >= 0 && text.substring(afterQuotes, lineEnd).isBlank();
    }

    private static int quotedEnd(String text, int start, String quote) {
        for (int at = start + quote.length(); at < text.length(); at++) {
            if (text.startsWith(quote, at)) {
                return at + quote.length();
            } else if (text.charAt(at) == '\\') {
                at++;
            } else if (text.charAt(at) == '\n' && quote.length() == 1) {
                break;
            }
        }
        return -1;
    }

    private static int rawStringEnd(String text, int delimiterStart) {
        int open = wordEnd(text, delimiterStart);
        return text.startsWith("(", open) ? after(text, ")" + text.substring(delimiterStart, open) + "\"", open) : -1;
    }

    private static int after(String text, String closer, int from) {
        int found = text.indexOf(closer, from);
        return found < 0 ? -1 : found + closer.length();
    }

    private static int wordEnd(String text, int start) {
        int at = start;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            boolean digitSeparator = c == '\''
                    && Character.isDigit(text.charAt(start))
                    && at + 1 < text.length()
                    && Character.isDigit(text.charAt(at + 1));
            if (!digitSeparator && !Character.isJavaIdentifierPart(c)) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }
}
