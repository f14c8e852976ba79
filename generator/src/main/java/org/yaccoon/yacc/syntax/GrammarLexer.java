package org.yaccoon.yacc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.SourceDecoder;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.syntax.Lexeme.Kind;

/** Splits a grammar file into lexemes, up to its second {@code %%}. The last lexeme is always the end. */
final class GrammarLexer {
    private static final String PUNCTUATION = ":;|,=()?*+";
    private static final Set<String> TAKE_A_LINE =
            Set.of("%class %package %extends %implements %jclass %jpackage %jextends %jimplements %jsemantic %jthrows"
                    .split(" "));

    /** The first Yacc's spellings, which Berkeley Yacc still takes. */
    private static final Map<Integer, String> ANCIENT = Map.of(
            (int) '<', "%left", (int) '>', "%right", (int) '2', "%nonassoc", (int) '0', "%token", (int) '=', "%prec");

    private final Cursor cursor;
    private final Diagnostics diagnostics;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private int sectionMarks;
    private boolean truncated;

    GrammarLexer(Cursor cursor, Diagnostics diagnostics) {
        this.cursor = cursor;
        this.diagnostics = diagnostics;
    }

    List<Lexeme> read() {
        while (sectionMarks < 2 && !cursor.atEnd() && !diagnostics.isFull()) {
            lexeme();
        }
        truncated |= diagnostics.isFull();
        add(Kind.END, cursor.offset(), "");
        return lexemes;
    }

    /** Whether something that never closes has swallowed the rest of the file. */
    boolean isTruncated() {
        return truncated;
    }

    private void lexeme() {
        int start = cursor.offset();
        int c = cursor.peek();
        if (Character.isWhitespace(c) || c == 0x1A) {
            cursor.next();
        } else if (cursor.at("/*") || cursor.at("//")) {
            comment();
        } else if (cursor.at("#line ") && cursor.atLineStart()) {
            cursor.ignoreRestOfLine();
        } else if (cursor.skip("_(\"")) {
            String text = quoted('"', start);
            cursor.skip(")");
            add(Kind.TRANSLATED_STRING, start, text);
        } else if (isNameStart(c)) {
            add(Kind.NAME, start, cursor.skipWhile(GrammarLexer::isNamePart).text());
        } else if (c >= '0' && c <= '9') {
            add(Kind.NUMBER, start, cursor.skipWhile(Character::isLetterOrDigit).text());
        } else if (PUNCTUATION.indexOf(c) >= 0) {
            add(Kind.PUNCTUATION, start, Character.toString(cursor.next()));
        } else {
            delimited(c, start);
        }
    }

    private void delimited(int opener, int start) {
        switch (opener) {
            case '%' -> percent(start);
            case '{' -> block(start);
            case '<' -> tag(start);
            case '[' -> label(start);

            case '"', '\'' -> {
                cursor.next();
                add(opener == '"' ? Kind.STRING : Kind.CHARACTER, start, quoted((char) opener, start));
            }
            default -> {
                if (!SourceDecoder.isUndecoded(cursor.file().text(), start)) {
                    Diagnostic stray = Characters.unexpected(cursor.here());
                    boolean mayBeToken = opener > ' ' && opener < 0x7F && opener != '}' && sectionMarks == 1;
                    diagnostics.add(mayBeToken ? stray.fix("as a token, write it in quotes") : stray);
                }
                cursor.next();
            }
        }
    }

    private void comment() {
        Span comment = cursor.codeToken().span();
        if (comment.text().startsWith("/*") && !comment.text().substring(2).endsWith("*/")) {
            neverCloses(comment.start(), "/*", "*/");
        }
    }

    private void percent(int start) {
        if (cursor.skip("%%")) {
            sectionMarks++;
            add(Kind.SECTION_MARK, start, "%%");
        } else if (cursor.skip("%{")) {
            cursor.codeUntil("%}")
                    .ifPresentOrElse(code -> add(Kind.PROLOGUE, start, ""), () -> neverCloses(start, "%{", "%}"));
        } else if (cursor.skip("%}")) {
            diagnostics.error(cursor.from(start), "'%}' has no '%{' before it");
        } else if (ANCIENT.containsKey(cursor.peek(1))) {
            cursor.next();
            add(Kind.DIRECTIVE, start, ANCIENT.getOrDefault(cursor.next(), ""));
        } else if (cursor.skip("%?")) {
            add(Kind.DIRECTIVE, start, "%?");
        } else {
            cursor.next();
            cursor.skipWhile(c -> Character.isLetter(c) || c == '_' || c == '-');
            String name = cursor.from(start).text().toLowerCase(Locale.ROOT).replace('_', '-');
            add(Kind.DIRECTIVE, start, name);
            if (TAKE_A_LINE.contains(name)) {
                line();
            }
        }
    }

    private void line() {
        int start = cursor.skipWhile(c -> c == ' ' || c == '\t' || c == '=').end();
        while (!cursor.atEnd() && !cursor.at("\n") && !cursor.at("//") && !cursor.at("/*") && !cursor.at(";")) {
            cursor.next();
        }
        add(Kind.LINE, start, cursor.from(start).text().strip());
    }

    private void block(int start) {
        Optional<Span> block = cursor.block();
        if (block.isPresent()) {
            add(Kind.BLOCK, start, block.get().inside(1).text().strip());
        } else {
            neverCloses(start, "{", "}");
        }
    }

    private void neverCloses(int start, String opener, String closer) {
        diagnostics.add(Diagnostic.error(
                        cursor.file().span(start, start + opener.length()), "this '" + opener + "' is never closed")
                .fix("add the missing '" + closer + "'"));
        cursor.codeToEnd();
        truncated = true;
    }

    private void tag(int start) {
        int end = tagEnd(cursor.file().text(), start);
        if (end < 0) {
            diagnostics.add(Diagnostic.error(cursor.here(), "this '<' is not closed on its line")
                    .fix("a type is written <Type>, and the token '<' in quotes"));
            cursor.next();
            return;
        }
        cursor.moveTo(end);
        add(Kind.TAG, start, cursor.from(start).inside(1).text().strip());
    }

    /** The offset after the {@code >} that closes the tag at {@code start}, or -1. Tags nest. */
    static int tagEnd(String text, int start) {
        int depth = 0;
        for (int at = start; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == '<') {
                depth++;
            } else if (text.charAt(at) == '>' && text.charAt(at - 1) != '-' && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    private void label(int start) {
        cursor.next();
        String name = cursor.skipWhile(c -> isNamePart(c) || c == ' ').text().strip();
        if (cursor.skip("]") && !name.isEmpty() && !name.contains(" ")) {
            add(Kind.LABEL, start, name);
        } else {
            diagnostics.add(Diagnostic.error(cursor.from(start), "expected one name between '[' and ']'")
                    .fix("a label is written expr[left], an optional part (a b)?, and the token '[' in quotes"));
        }
    }

    /** Reads up to and over the closing quote. */
    private String quoted(char quote, int start) {
        StringBuilder text = new StringBuilder();
        while (!cursor.skip(String.valueOf(quote))) {
            if (cursor.atEnd() || cursor.at("\n")) {
                diagnostics.error(cursor.from(start), "the closing " + quote + " is missing on this line");
                break;
            }
            text.appendCodePoint(cursor.at("\\") ? Escapes.read(cursor, diagnostics) : cursor.next());
        }
        return text.toString();
    }

    private void add(Kind kind, int start, String value) {
        lexemes.add(new Lexeme(kind, cursor.from(start), value));
    }

    private static boolean isNameStart(int c) {
        return Character.isLetter(c) || c == '_' || c == '.';
    }

    private static boolean isNamePart(int c) {
        return isNameStart(c)
                || Character.isDigit(c)
                || c == '-'
                || c == '$'
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
