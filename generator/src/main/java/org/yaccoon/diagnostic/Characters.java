package org.yaccoon.diagnostic;

import java.util.Locale;
import java.util.Map;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.SourceDecoder;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Messages about characters that do not belong in a spec, most of which an editor put there. */
public final class Characters {
    private static final Map<Integer, Character> LOOK_ALIKES = Map.of(
            0x2018, '\'', 0x2019, '\'', 0x201C, '"', 0x201D, '"', 0x201E, '"', 0xA0, ' ', 0x2007, ' ', 0x202F, ' ');

    private Characters() {}

    /** Whether a word processor or a web page may have put this in the place of a quote or a blank. */
    public static boolean isLookAlike(int c) {
        return LOOK_ALIKES.containsKey(c);
    }

    /** The error for a stray character. It names the look-alikes of quotes and blanks as what they are. */
    public static Diagnostic unexpected(Span character) {
        if (SourceDecoder.isUndecoded(character.file().text(), character.start())) {
            return undecoded(character.file().span(character.start(), character.start() + 1), "");
        }
        int c = character.text().codePointAt(0);
        Diagnostic error = Diagnostic.error(character, "unexpected " + name(c));
        return isLookAlike(c) ? error.fix("write " + meant(c)) : error;
    }

    /** The warning for a look-alike that stands bare in a pattern, where it is legal but seldom meant. */
    public static Diagnostic inPattern(Span character) {
        int c = character.text().codePointAt(0);
        return Diagnostic.warning(character, "this " + name(c) + " is part of the pattern")
                .fix("write " + meant(c) + "; to match it, put it in brackets");
    }

    /** Points out a look-alike on the line of an error, as the likely cause. */
    static Diagnostic withLookAlike(Diagnostic error) {
        SourceFile file = error.span().file();
        Span line = file.lineSpan(error.span().line());
        for (int at = line.start(); at < line.end(); at++) {
            char c = file.text().charAt(at);
            if (isLookAlike(c)) {
                boolean named = LOOK_ALIKES.keySet().stream()
                        .anyMatch(each -> error.message().contains(name(each)));
                return named ? error : error.note(file.span(at, at + 1), "this is a " + name(c));
            }
        }
        return error;
    }

    private static String name(int c) {
        String code = String.format(Locale.ROOT, "U+%04X", c);
        if (isLookAlike(c)) {
            return (LOOK_ALIKES.getOrDefault(c, ' ') == ' ' ? "no-break space" : "curly quote") + " (" + code + ")";
        }
        return "character " + (c > ' ' && c < 0x7F ? "'" + (char) c + "'" : code);
    }

    private static String meant(int lookAlike) {
        char plain = LOOK_ALIKES.getOrDefault(lookAlike, ' ');
        return plain == ' ' ? "a plain space" : "a straight quote, " + plain;
    }

    /**
     * Reports bytes that did not decode, once a reader has moved {@code cursor} over the whole file: an error for the
     * first one outside a comment, and otherwise a warning.
     */
    public static void checkEncoding(Cursor cursor, Diagnostics diagnostics) {
        String text = cursor.file().text();
        int inComment = -1;
        for (int at = 0; at < text.length(); at++) {
            if (!SourceDecoder.isUndecoded(text, at)) {
                continue;
            }
            if (!cursor.isComment(at)) {
                diagnostics.add(undecoded(cursor.file().span(at, at + 1), ""));
                return;
            }
            inComment = inComment < 0 ? at : inComment;
        }
        if (inComment >= 0) {
            diagnostics.add(undecoded(cursor.file().span(inComment, inComment + 1), " in a comment")
                    .as(Diagnostic.Severity.WARNING));
        }
    }

    private static Diagnostic undecoded(Span at, String where) {
        String message = String.format(
                Locale.ROOT,
                "byte 0x%02X%s on line %d is not valid in the file's encoding",
                at.text().charAt(0) & 0xFF,
                where,
                at.line());
        return Diagnostic.error(at, message)
                .fix("save the file as UTF-8, or name its encoding, as in --encoding windows-1252");
    }
}
