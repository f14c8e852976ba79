package org.yaccoon.lex.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.lex.regex.Regex;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/** The small pieces that both layouts spell alike: names, blanks, blocks, counts and numeric escapes. */
final class Lexemes {
    private Lexemes() {}

    static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == Cursor.END;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isNameStart(int c) {
        return c != Cursor.END && Character.isJavaIdentifierStart(c);
    }

    static boolean isNamePart(int c) {
        return isNameStart(c) || isDigit(c) || c == '-' || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    static Span name(Cursor cursor, String expected) {
        if (!isNameStart(cursor.peek())) {
            throw unexpected(cursor, expected);
        }
        return cursor.skipWhile(Lexemes::isNamePart);
    }

    static BadSyntax unexpected(Cursor cursor, String expected) {
        return cursor.peek() > '~'
                ? new BadSyntax(Characters.unexpected(cursor.here()))
                : new BadSyntax(cursor.here(), "expected " + expected);
    }

    static boolean atComment(Cursor cursor) {
        return cursor.at("/*") || cursor.at("//");
    }

    /** Moves over blanks and comments, and says whether the line ends there. */
    static boolean skipToLineEnd(Cursor cursor) {
        cursor.skipWhile(Lexemes::isBlank);
        while (atComment(cursor)) {
            Span comment = cursor.codeToken().span();
            if (comment.text().startsWith("/*") && comment.text().indexOf("*/", 2) < 0) {
                throw unclosedComment(comment);
            }
            cursor.skipWhile(Lexemes::isBlank);
        }
        return isLineEnd(cursor.peek());
    }

    /** Moves to the end of the line, and returns the tokens on the way that are not comments. */
    static List<CodeToken> codeOnLine(Cursor cursor) {
        int start = cursor.offset();
        while (!isLineEnd(cursor.peek())) {
            cursor.codeToken();
        }
        return CodeTokens.of(cursor.from(start));
    }

    static BadSyntax unclosedComment(Span comment) {
        return new BadSyntax(
                comment.file().span(comment.start(), comment.start() + 2), "this comment has no closing '*/'");
    }

    /** At a brace, moves over the block and returns it, braces and all. */
    static Span block(Cursor cursor) {
        return cursor.block().orElseThrow(() -> new BadSyntax(cursor.here(), "this '{' has no matching '}'"));
    }

    /** After {@code opener}, moves over code and its closer, and returns the code. Without a closer, all is code. */
    static Span codeUntil(Cursor cursor, Span opener, String closer) {
        Optional<Span> code = cursor.codeUntil(closer);
        if (code.isEmpty()) {
            // Reading the code as declarations would only add noise, so go on at the next section.
            int next = cursor.file().text().indexOf("\n%%", cursor.offset());
            cursor.moveTo(next < 0 ? cursor.file().text().length() : next);
            throw new BadSyntax(opener, "this '" + opener.text() + "' has no matching '" + closer + "'");
        }
        return code.get();
    }

    /** Reads <code>{n}</code>, <code>{n,}</code> or <code>{n,m}</code>, and repeats {@code body} so often. */
    static Regex repetition(Cursor cursor, Regex body) {
        int start = cursor.offset();
        cursor.next();
        Supplier<BadSyntax> malformed =
                () -> new BadSyntax(cursor.from(start), "expected a count such as {3}, {3,} or {3,5}");
        int min = count(cursor).orElseThrow(malformed);
        int max = cursor.skip(",") ? count(cursor).orElse(Regex.Repeat.UNBOUNDED) : min;
        if (!cursor.skip("}")) {
            throw malformed.get();
        } else if (max < min) {
            throw new BadSyntax(cursor.from(start), "these counts run backwards", "write {" + max + "," + min + "}");
        }
        return new Regex.Repeat(body, min, max);
    }

    private static Optional<Integer> count(Cursor cursor) {
        cursor.skipWhile(Lexemes::isBlank);
        Span digits = cursor.skipWhile(Lexemes::isDigit);
        cursor.skipWhile(Lexemes::isBlank);
        if (digits.text().length() > 9) {
            throw new BadSyntax(digits, "this count is too large");
        }
        return digits.text().isEmpty() ? Optional.empty() : Optional.of(Integer.parseInt(digits.text()));
    }

    /** Applies {@code *}, {@code +} or {@code ?}. */
    static Regex postfix(int operator, Regex body) {
        return new Regex.Repeat(body, operator == '+' ? 1 : 0, operator == '?' ? 1 : Regex.Repeat.UNBOUNDED);
    }

    /** Reads up to {@code most} digits. With fewer than {@code least}, stays in place and returns -1. */
    static int number(Cursor cursor, int radix, int least, int most) {
        int value = 0;
        int length = 0;
        for (; length < most && cursor.peek(length) <= 'f' && digit(cursor.peek(length), radix) >= 0; length++) {
            value = value * radix + digit(cursor.peek(length), radix);
        }
        cursor.moveTo(cursor.offset() + (length < least ? 0 : length));
        return length < least ? -1 : value;
    }

    private static int digit(int c, int radix) {
        return c == Cursor.END ? -1 : Character.digit(c, radix);
    }

    /** Reads the hexadecimal digits of a code point, in the escape that began at {@code start}. */
    static int codePoint(Cursor cursor, int start, int least, int most) {
        int value = number(cursor, 16, least, most);
        if (value < 0 || value > Character.MAX_CODE_POINT) {
            throw new BadSyntax(cursor.from(start), "expected a code point, in hexadecimal from 0 to 10FFFF");
        }
        return value;
    }

    /** After a backslash and {@code u}, reads four digits, or returns -1. The two halves of a pair are one code point. */
    static int utf16Escape(Cursor cursor) {
        int unit = number(cursor, 16, 4, 4);
        int afterFirst = cursor.offset();
        if (unit >= 0 && Character.isHighSurrogate((char) unit) && cursor.skip("\\u")) {
            int low = number(cursor, 16, 4, 4);
            if (low >= 0 && Character.isLowSurrogate((char) low)) {
                return Character.toCodePoint((char) unit, (char) low);
            }
            cursor.moveTo(afterFirst);
        }
        return unit;
    }
}
