package org.yaccoon.lex.syntax;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Reads JFlex's layout: code, options and macros, rules. */
final class JflexReader {
    private static final int INCLUDE_DEPTH = 50;
    private static final int MOST_INCLUDE_DEPTH = 1_000;
    private static final int INCLUDES = 1_000;
    private static final int MOST_INCLUDES = 10_000;

    private final SpecBuilder spec;
    private final Includes includes;
    private final JflexPatterns patterns;
    private final JflexDirectives directives;

    /** The places to go back to, one for each {@code %include} that is being read. */
    private final Deque<Cursor> including = new ArrayDeque<>();

    private Cursor cursor;
    private int includeCount;
    private boolean groupIsEmpty;

    JflexReader(SpecBuilder spec, Includes includes) {
        this.spec = spec;
        this.includes = includes;
        this.patterns = new JflexPatterns(spec);
        this.directives = new JflexDirectives(spec);
        this.cursor = new Cursor(spec.file());
    }

    void read() {
        while (!cursor.atEnd() && !(cursor.at("%%") && cursor.atLineStart())) {
            cursor.codeToken();
        }
        spec.settings().add(Setting.HEADER, cursor.from(0));
        cursor.ignoreRestOfLine();
        if (readSection(this::readDeclaration)) {
            patterns.endDeclarations();
            if (readSection(this::readRule)) {
                spec.report(Diagnostic.error(
                                cursor.from(cursor.offset() - 2), "nothing can follow the rules in this layout")
                        .fix("put members between %{ and %} among the options"));
            }
            patterns.checkUnused();
        } else {
            spec.report(Diagnostic.error(cursor.here(), "the file ends before its rules begin")
                    .fix("put one line with %% before the options, and one before the rules"));
        }
        Characters.checkEncoding(cursor, spec.diagnostics());
    }

    /** Reads items up to the next {@code %%}, and says whether there was one. */
    private boolean readSection(Runnable item) {
        while ((!cursor.atEnd() || !including.isEmpty()) && !spec.diagnostics().isFull()) {
            try {
                JflexPatterns.skipSpace(cursor);
                if (cursor.atEnd() && !including.isEmpty()) {
                    Characters.checkEncoding(cursor, spec.diagnostics());
                    cursor = including.pop();
                } else if (cursor.skip("%%")) {
                    return true;
                } else if (cursor.skip("%include")) {
                    include();
                } else if (!cursor.atEnd()) {
                    item.run();
                }
            } catch (BadSyntax bad) {
                spec.report(bad.diagnostic());
                cursor.restOfLine();
            }
        }
        return false;
    }

    private void include() {
        cursor.skipWhile(Lexemes::isBlank);
        Span line = cursor.restOfLine();
        Span name = cursor.file()
                .span(line.start(), line.start() + line.text().stripTrailing().length());
        SourceFile file;
        try {
            file = includes.load(cursor.file(), name.text().replaceAll("^\"|\"$", ""));
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException || e.getCause() instanceof NoSuchFileException
                    ? "there is no such file"
                    : e.getMessage();
            throw new BadSyntax(name, "cannot include '" + name.text() + "': " + reason);
        }
        if (file.name().equals(cursor.file().name())
                || including.stream().anyMatch(outer -> outer.file().name().equals(file.name()))) {
            throw new BadSyntax(name, "'" + name.text() + "' includes itself");
        }
        int depth = spec.limit(Setting.MAX_INCLUDE_DEPTH, INCLUDE_DEPTH, MOST_INCLUDE_DEPTH);
        int count = spec.limit(Setting.MAX_INCLUDES, INCLUDES, MOST_INCLUDES);
        if (including.size() >= depth) {
            throw new BadSyntax(
                    name, "includes nest more than " + depth + " deep here", "raise the option max-include-depth");
        } else if (++includeCount > count) {
            throw new BadSyntax(name, "there are more than " + count + " includes", "raise the option max-includes");
        }
        spec.addInclude(file);
        including.push(cursor);
        cursor = new Cursor(file);
    }

    private void readDeclaration() {
        if (cursor.at("%")) {
            directives.read(cursor);
            return;
        }
        Span name = Lexemes.name(cursor, "a macro, a directive or %%");
        JflexPatterns.skipSpace(cursor);
        if (!cursor.skip("=")) {
            cursor.moveTo(name.end());
            throw new BadSyntax(name, "expected '=' after the name of a macro", "write " + name.text() + " = pattern");
        }
        patterns.define(name, cursor);
    }

    private void readRule() {
        if (cursor.at("}")) {
            if (groupIsEmpty) {
                spec.report(Diagnostic.error(cursor.here(), "this group has no rules"));
            }
            groupIsEmpty = false;
            spec.closeScope(cursor.here());
            cursor.next();
            return;
        }
        int start = cursor.offset();
        groupIsEmpty = false;
        try {
            boolean listed = SpecBuilder.atConditionList(cursor);
            Set<Integer> conditions = spec.readConditionList(cursor);
            JflexPatterns.skipSpace(cursor);
            if (listed && JflexPatterns.atBlock(cursor)) {
                spec.openScope(cursor.here(), conditions);
                groupIsEmpty = true;
                cursor.next();
            } else {
                readAction(readPattern(conditions));
            }
        } catch (BadSyntax bad) {
            spec.report(bad.diagnostic());
            skipBadRule(start);
        }
    }

    private Span readPattern(Set<Integer> conditions) {
        int start = cursor.offset();
        if (cursor.skip("<<EOF>>")) {
            spec.addEndRule(cursor.from(start), conditions);
            return cursor.from(start);
        }
        RulePattern pattern = patterns.rule(cursor);
        Span span = cursor.file()
                .span(start, start + cursor.from(start).text().stripTrailing().length());
        spec.addRule(span, pattern, conditions);
        return span;
    }

    private void readAction(Span pattern) {
        JflexPatterns.skipSpace(cursor);
        if (cursor.at("|")) {
            spec.shareNextAction(cursor.here());
            cursor.next();
        } else if (cursor.at("{")) {
            spec.addAction(Lexemes.block(cursor));
        } else {
            throw new BadSyntax(pattern, "this pattern has no action", "add one in braces; {} does nothing");
        }
    }

    /** Moves past the action that seems to belong to a bad rule, so that its code is not taken for more rules. */
    private void skipBadRule(int start) {
        cursor.moveTo(start);
        boolean afterBlank = true;
        while (!Lexemes.isLineEnd(cursor.peek())) {
            if (afterBlank && JflexPatterns.atBlock(cursor) && cursor.block().isPresent()) {
                return;
            }
            afterBlank = Lexemes.isBlank(cursor.next());
        }
    }
}
