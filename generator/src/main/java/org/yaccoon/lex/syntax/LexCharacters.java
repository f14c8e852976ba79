package org.yaccoon.lex.syntax;

import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.regex.CaseFolding;
import org.yaccoon.lex.regex.CodePointSet;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/** Reads the parts of a flex pattern that match one code point: characters, escapes and bracketed classes. */
final class LexCharacters {
    private final SpecBuilder spec;
    private final NamedClasses named;

    LexCharacters(SpecBuilder spec) {
        this.spec = spec;
        this.named = new NamedClasses(spec);
    }

    /** Reads a class, a class escape or a character. */
    CodePointSet set(Cursor cursor, boolean caseless) {
        if (cursor.at("[")) {
            return bracketed(cursor, caseless);
        } else if (NamedClasses.atEscape(cursor)) {
            boolean negated = NamedClasses.atNegatedEscape(cursor);
            return finish(named.readEscape(cursor), caseless, negated);
        }
        spec.checkBare(cursor);
        return literal(cursor, caseless);
    }

    /** Reads a character as it stands in a string. */
    CodePointSet literal(Cursor cursor, boolean caseless) {
        return finish(CodePointSet.of(character(cursor)), caseless, false);
    }

    /** Case is folded first, so that {@code [^a]} leaves out {@code A} too. */
    private static CodePointSet finish(CodePointSet set, boolean caseless, boolean negated) {
        CodePointSet folded = caseless ? CaseFolding.close(set) : set;
        return negated ? folded.complement() : folded;
    }

    private CodePointSet bracketed(Cursor cursor, boolean caseless) {
        Span open = cursor.here();
        cursor.next();
        boolean negated = cursor.skip("^");
        CodePointSet.Builder members = new CodePointSet.Builder();
        do {
            if (Lexemes.isLineEnd(cursor.peek())) {
                throw new BadSyntax(open, "this class has no closing ']'", "to match '[', write \\[");
            }
            members.addAll(member(cursor, caseless));
        } while (!cursor.skip("]"));
        Span whole = cursor.from(open.start());
        if (whole.text().matches("\\[:[a-z]{5,6}:]")) {
            String message = "this is a class of the characters between the brackets";
            spec.warn(
                    Setting.QUIET_OTHERS,
                    Diagnostic.warning(whole, message).fix("for the POSIX class, write [" + whole.text() + "]"));
        }
        return finish(members.build(), false, negated);
    }

    private CodePointSet member(Cursor cursor, boolean caseless) {
        int start = cursor.offset();
        if (NamedClasses.atEscape(cursor)) {
            return set(cursor, caseless);
        } else if (cursor.skip("[:")) {
            boolean negated = cursor.skip("^");
            Span name = cursor.skipWhile(Character::isLetter);
            if (!name.text().isEmpty() && cursor.skip(":]")) {
                return finish(NamedClasses.posix(name), caseless, negated);
            }
            cursor.moveTo(start);
        }
        int first = character(cursor);
        int afterFirst = cursor.offset();
        if (!cursor.skip("-") || cursor.at("]") || Lexemes.isLineEnd(cursor.peek()) || NamedClasses.atEscape(cursor)) {
            cursor.moveTo(afterFirst);
            return finish(CodePointSet.of(first), caseless, false);
        }
        int last = character(cursor);
        if (last < first) {
            throw new BadSyntax(cursor.from(start), "this range runs backwards", "swap its ends, or write \\- for '-'");
        }
        warnOfBytes(cursor.from(start), cursor.file().span(start, afterFirst), first, last);
        return finish(CodePointSet.range(first, last), caseless, false);
    }

    /** Scanners for C see the bytes of UTF-8, where these ranges stand for all that is not ASCII. */
    private void warnOfBytes(Span range, Span from, int first, int last) {
        if (range.text().contains("\\u") || !range.text().contains("-\\")) {
            return;
        }
        if (first <= 0x80 && last == 0xFF) {
            String start = first == 0x80 ? "\\u0080" : from.text();
            spec.warn(
                    Setting.QUIET_OTHERS,
                    Diagnostic.warning(range, "this range stops at U+00FF: patterns match code points, not bytes")
                            .fix("to take in all that is not ASCII, write " + start + "-\\u{10FFFF}"));
        } else if (first == 0x80 && last == 0xBF) {
            spec.warn(
                    Setting.QUIET_OTHERS,
                    Diagnostic.warning(range, "this range looks like UTF-8, but patterns match code points, not bytes")
                            .fix("for a character that is not ASCII, write [\\u0080-\\u{10FFFF}]"));
        }
    }

    private static int character(Cursor cursor) {
        int start = cursor.offset();
        if (!cursor.skip("\\")) {
            return cursor.next();
        } else if (Lexemes.isLineEnd(cursor.peek())) {
            throw new BadSyntax(cursor.from(start), "this backslash escapes nothing", "to match it, write \\\\");
        }
        int value = Lexemes.number(cursor, 8, 1, 3);
        if (value >= 0) {
            return value;
        }
        int letter = cursor.next();
        if (letter == 'x') {
            value = Lexemes.number(cursor, 16, 1, 2);
        } else if (letter == 'u' && cursor.skip("{")) {
            value = Lexemes.codePoint(cursor, start, 1, 6);
            if (!cursor.skip("}")) {
                throw new BadSyntax(cursor.from(start), "this escape has no closing '}'");
            }
        } else if (letter == 'u') {
            value = Lexemes.utf16Escape(cursor);
        } else if ("abfnrtv".indexOf(letter) >= 0) {
            value = "\007\b\f\n\r\t\013".charAt("abfnrtv".indexOf(letter));
        }
        return value < 0 ? letter : value;
    }
}
