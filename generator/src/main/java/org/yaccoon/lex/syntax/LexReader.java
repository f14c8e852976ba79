package org.yaccoon.lex.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/** Reads flex's layout: definitions, rules, code. It goes line by line, and an error costs no more than its line. */
final class LexReader {
    private static final List<String> DIRECTIVES =
            List.of("%option", "%start", "%top", "%code", "%class", "%extends", "%implements", "%pointer", "%array");

    private final SpecBuilder spec;
    private final Cursor cursor;
    private final LexPatterns patterns;

    LexReader(SpecBuilder spec) {
        this.spec = spec;
        this.cursor = new Cursor(spec.file());
        this.patterns = new LexPatterns(spec);
    }

    void read() {
        if (readSection(this::readDeclaration)) {
            attempt(this::readPrologue);
            if (readSection(this::readRuleLine)) {
                spec.settings().add(Setting.MEMBERS, cursor.codeToEnd());
            }
        } else {
            spec.report(Diagnostic.error(cursor.here(), "the file ends before its rules begin")
                    .fix("put a line with %% before the rules"));
        }
        patterns.ignoreUnused(cursor);
        Characters.checkEncoding(cursor, spec.diagnostics());
    }

    /** Reads items up to the next {@code %%} line, and says whether there was one. */
    private boolean readSection(Runnable item) {
        while (!cursor.atEnd() && !spec.diagnostics().isFull()) {
            cursor.skipFormFeeds();
            if (cursor.atLineStart() && cursor.skip("%%")) {
                cursor.ignoreRestOfLine();
                return true;
            } else if (!cursor.skip("\n")) {
                attempt(item);
            }
        }
        return false;
    }

    private void attempt(Runnable item) {
        try {
            item.run();
        } catch (BadSyntax bad) {
            spec.report(bad.diagnostic());
            cursor.restOfLine();
        }
    }

    private void readDeclaration() {
        boolean indented = cursor.atLineStart() && Lexemes.isBlank(cursor.peek());
        if (Lexemes.skipToLineEnd(cursor)) {
            return;
        } else if (cursor.at("%{")) {
            spec.settings().add(Setting.HEADER, percentBlock());
        } else if (indented) {
            spec.settings().add(Setting.HEADER, indentedCode());
        } else if (cursor.at("%")) {
            readDirective();
        } else if (cursor.skip("#line")) {
            cursor.ignoreRestOfLine();
        } else {
            readDefinition();
        }
    }

    private void readDefinition() {
        Span name = Lexemes.name(cursor, "a definition, a directive or %%");
        boolean spaced = !cursor.skipWhile(Lexemes::isBlank).text().isEmpty();
        Span text = stripped(cursor.restOfLine());
        if (text.text().isEmpty()) {
            throw new BadSyntax(name, "'" + name.text() + "' has no pattern");
        } else if (text.text().matches("=\\s.*")) {
            patterns.define(name, stripped(cursor.file().span(text.start() + 1, text.end())));
            throw new BadSyntax(
                    text, "a definition has no '=' in this layout", "write the name, a blank and the pattern");
        } else if (!spaced && text.text().charAt(0) > '~') {
            throw new BadSyntax(Characters.unexpected(text));
        } else if (Set.of("package", "import").contains(name.text())
                && text.text().endsWith(";")) {
            throw new BadSyntax(name, "Java code cannot stand here", "put it between lines with %{ and %}");
        }
        patterns.define(name, text);
    }

    private void readDirective() {
        int start = cursor.offset();
        cursor.next();
        String word = cursor.skipWhile(Lexemes::isNamePart).text().toLowerCase(Locale.ROOT);
        Span directive = cursor.from(start);
        cursor.skipWhile(Lexemes::isBlank);
        switch (word) {
            case "option", "options" -> LexOptions.read(cursor, spec);
            case "s", "start", "state", "states" -> spec.readConditions(cursor, false);
            case "x", "xstart", "xstate", "xstates", "exclusive" -> spec.readConditions(cursor, true);
            case "top" -> spec.settings().add(Setting.HEADER, braced());
            case "code" -> spec.settings().add(Setting.MEMBERS, braced());
            case "class" -> readValue(Setting.CLASS);
            case "extends" -> readValue(Setting.EXTENDS);
            case "implements" -> readValue(Setting.IMPLEMENTS);
            // How yytext is stored, and the table sizes of POSIX Lex.
            case "pointer", "array", "p", "n", "a", "e", "k", "o" -> Lexemes.codeOnLine(cursor);
            default ->
                throw new BadSyntax(Diagnostic.error(directive, "unknown directive '" + directive.text() + "'")
                        .suggest(directive.text(), DIRECTIVES));
        }
    }

    private void readValue(Setting setting) {
        List<CodeToken> tokens = Lexemes.codeOnLine(cursor);
        if (tokens.isEmpty()) {
            throw Lexemes.unexpected(cursor, "the name of a Java type");
        }
        spec.settings()
                .add(
                        setting,
                        tokens.get(0).span().to(tokens.get(tokens.size() - 1).span()));
    }

    private Span braced() {
        cursor.skipWhile(Character::isWhitespace);
        if (!cursor.at("{")) {
            throw Lexemes.unexpected(cursor, "code in braces");
        }
        return Lexemes.block(cursor).inside(1);
    }

    private Span percentBlock() {
        int start = cursor.offset();
        cursor.skip("%{");
        return Lexemes.codeUntil(cursor, cursor.from(start), "%}");
    }

    /** The rest of this line, and the indented and empty lines after it. */
    private Span indentedCode() {
        int start = cursor.offset();
        while (!cursor.atEnd() && !cursor.at("%{") && !(cursor.peek() == '\n' && nextLineIsFlush())) {
            cursor.codeToken();
        }
        return cursor.from(start);
    }

    private boolean nextLineIsFlush() {
        int ahead = 1;
        while (cursor.peek(ahead) == '\f') {
            ahead++;
        }
        return !Character.isWhitespace(cursor.peek(ahead));
    }

    /** Code before the first rule. */
    private void readPrologue() {
        while (!cursor.atEnd()) {
            cursor.skipFormFeeds();
            int start = cursor.offset();
            boolean indented = Lexemes.isBlank(cursor.peek());
            if (Lexemes.skipToLineEnd(cursor)) {
                cursor.next();
            } else if (cursor.at("%{")) {
                spec.settings().add(Setting.PROLOGUE, percentBlock());
            } else if (indented && Lexemes.isNameStart(cursor.peek())) {
                spec.settings().add(Setting.PROLOGUE, indentedCode());
            } else {
                // No statement begins with anything but a name, so an indented line here is a rule after all.
                cursor.moveTo(start);
                return;
            }
        }
    }

    private void readRuleLine() {
        if (Lexemes.skipToLineEnd(cursor)) {
            return;
        } else if (cursor.at("%{")) {
            spec.settings().add(Setting.STRAY_CODE, percentBlock());
            return;
        } else if (cursor.at("}") && spec.inScope()) {
            spec.closeScope(cursor.here());
            cursor.next();
            return;
        }
        int start = cursor.offset();
        try {
            if (!readPatternOrScope()) {
                return;
            }
        } catch (BadSyntax bad) {
            spec.report(bad.diagnostic());
            skipBadPattern(start);
        }
        readAction();
    }

    /** Says whether an action follows. */
    private boolean readPatternOrScope() {
        boolean listed = SpecBuilder.atConditionList(cursor);
        Set<Integer> conditions = spec.readConditionList(cursor);
        cursor.skipWhile(Character::isWhitespace);
        int start = cursor.offset();
        if (cursor.at("{") && LexPatterns.referenceAt(cursor).isEmpty()) {
            if (!listed) {
                throw new BadSyntax(
                        cursor.here(), "this action has no pattern", "begin an action on the line of its pattern");
            }
            spec.openScope(cursor.here(), conditions);
            cursor.next();
            return false;
        } else if (cursor.skip("<<EOF>>")) {
            spec.addEndRule(cursor.from(start), conditions);
        } else {
            RulePattern pattern = patterns.rule(cursor);
            spec.addRule(cursor.from(start), pattern, conditions);
        }
        return true;
    }

    /** Moves to where the action seems to begin, so that its further lines are not taken for rules. */
    private void skipBadPattern(int start) {
        String line = cursor.file().span(start, cursor.restOfLine().end()).text();
        int brace = line.startsWith("{") && !line.matches("(?s)\\{[\\w-]+}.*")
                ? 0
                : line.replace('\t', ' ').indexOf(" {");
        if (brace >= 0) {
            cursor.moveTo(start + brace);
        }
    }

    /** An action ends with the first line on which its braces are balanced. */
    private void readAction() {
        cursor.skipWhile(Lexemes::isBlank);
        int start = cursor.offset();
        if (cursor.skip("|")) {
            spec.shareNextAction(cursor.from(start));
            if (!Lexemes.skipToLineEnd(cursor)) {
                throw new BadSyntax(
                        cursor.file().span(start, start + 1),
                        "'|' after a blank shares the next rule's action, and must end its line",
                        "for a choice within the pattern, leave out the blanks around '|'");
            }
        } else if (cursor.at("%{")) {
            spec.addAction(percentBlock());
        } else {
            while (!Lexemes.isLineEnd(cursor.peek())) {
                if (cursor.at("{")) {
                    Lexemes.block(cursor);
                } else if (cursor.at("}") && spec.inScope()) {
                    break;
                } else if (cursor.at("}")) {
                    throw new BadSyntax(cursor.here(), "this '}' closes nothing");
                } else if (Lexemes.atComment(cursor)) {
                    Lexemes.skipToLineEnd(cursor);
                } else {
                    cursor.codeToken();
                }
            }
            spec.addAction(stripped(cursor.from(start)));
        }
    }

    private static Span stripped(Span span) {
        String text = span.text();
        int start = span.end() - text.stripLeading().length();
        int end = start + text.strip().length();
        // A blank after a backslash is part of a pattern.
        return span.file()
                .span(start, text.strip().matches("(?s)(.*[^\\\\])?\\\\") ? Math.min(end + 1, span.end()) : end);
    }
}
