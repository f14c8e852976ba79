package org.yaccoon.lex.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.regex.UnicodeProperties;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/** Reads JFlex's directives, other than {@code %include}. */
final class JflexDirectives {
    private static final Map<String, Setting> FLAGS = Map.ofEntries(
            Map.entry("%public", Setting.PUBLIC),
            Map.entry("%final", Setting.FINAL),
            Map.entry("%abstract", Setting.ABSTRACT),
            Map.entry("%apiprivate", Setting.API_PRIVATE),
            Map.entry("%int", Setting.INT),
            Map.entry("%integer", Setting.INT),
            Map.entry("%intwrap", Setting.INT_WRAP),
            Map.entry("%caseless", Setting.CASELESS),
            Map.entry("%ignorecase", Setting.CASELESS),
            Map.entry("%line", Setting.COUNT_LINES),
            Map.entry("%column", Setting.COUNT_COLUMNS),
            Map.entry("%char", Setting.COUNT_CHARS),
            Map.entry("%cup", Setting.CUP),
            Map.entry("%cup2", Setting.CUP2),
            Map.entry("%cupdebug", Setting.CUP_DEBUG),
            Map.entry("%byacc", Setting.BYACCJ),
            Map.entry("%byaccj", Setting.BYACCJ),
            Map.entry("%standalone", Setting.MAIN),
            Map.entry("%debug", Setting.DEBUG));

    /** The value is the rest of the line. */
    private static final Map<String, Setting> VALUED = Map.ofEntries(
            Map.entry("%class", Setting.CLASS),
            Map.entry("%extends", Setting.EXTENDS),
            Map.entry("%implements", Setting.IMPLEMENTS),
            Map.entry("%initthrow", Setting.INIT_THROWS),
            Map.entry("%ctorarg", Setting.CONSTRUCTOR_ARGUMENT),
            Map.entry("%function", Setting.FUNCTION),
            Map.entry("%type", Setting.TYPE),
            Map.entry("%yylexthrow", Setting.THROWS),
            Map.entry("%throws", Setting.THROWS),
            Map.entry("%scanerror", Setting.SCAN_ERROR),
            Map.entry("%eofthrow", Setting.EOF_THROWS),
            Map.entry("%buffer", Setting.BUFFER_SIZE),
            Map.entry("%token_size_limit", Setting.TOKEN_LIMIT),
            Map.entry("%cupsym", Setting.CUP_SYMBOLS));

    /** The value is code between the directive with an opening brace and the directive with a closing one. */
    private static final Map<String, Setting> BLOCKS = Map.of(
            "%", Setting.MEMBERS,
            "%init", Setting.INIT,
            "%initthrow", Setting.INIT_THROWS,
            "%yylexthrow", Setting.THROWS,
            "%eofval", Setting.EOF_VALUE,
            "%eof", Setting.EOF_CODE,
            "%eofthrow", Setting.EOF_THROWS);

    /** Every scanner takes all of Unicode, chooses the form of its own tables, and has no annotation to leave out. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "%7bit",
            "%8bit", "%full", "%16bit", "%notunix", "%yyeof", "%pack", "%table", "%switch", "%no_suppress_warnings");

    private static final Map<String, List<Setting>> WARNINGS = Map.of(
            "unused", List.of(Setting.QUIET_UNUSED),
            "never-match", List.of(Setting.QUIET_NEVER_MATCH),
            "empty-match", List.of(Setting.QUIET_EMPTY_MATCH),
            "cupsym-after-cup", List.of(),
            "unicode-too-long", List.of(),
            "all", Setting.SILENCERS);

    private static final List<String> OTHERS =
            List.of("%state", "%xstate", "%unicode", "%eofclose", "%warn", "%no-warn", "%suppress", "%include");

    private final SpecBuilder spec;
    private final Settings settings;

    JflexDirectives(SpecBuilder spec) {
        this.spec = spec;
        this.settings = spec.settings();
    }

    void read(Cursor cursor) {
        int start = cursor.offset();
        cursor.next();
        cursor.skipWhile(Lexemes::isNamePart);
        Span directive = cursor.from(start);
        String name = directive.text();
        if (BLOCKS.containsKey(name) && cursor.skip("{")) {
            settings.add(BLOCKS.get(name), Lexemes.codeUntil(cursor, cursor.from(start), name + "}"));
        } else if (FLAGS.containsKey(name)) {
            settings.add(FLAGS.get(name), directive);
        } else if (VALUED.containsKey(name)) {
            settings.add(VALUED.get(name), value(cursor, directive));
        } else if (!WITHOUT_EFFECT.contains(name)) {
            readOther(cursor, directive);
        }
    }

    private void readOther(Cursor cursor, Span directive) {
        switch (directive.text()) {
            case "%s", "%state", "%states" -> spec.readConditions(cursor, false);
            case "%x", "%xstate", "%xstates" -> spec.readConditions(cursor, true);
            case "%warn" -> switchWarning(value(cursor, directive), false);
            case "%no-warn", "%suppress" -> switchWarning(value(cursor, directive), true);
            case "%unicode" -> {
                cursor.skipWhile(Lexemes::isBlank);
                if (Lexemes.isDigit(cursor.peek())) {
                    setVersion(value(cursor, directive));
                }
            }
            case "%eofclose" -> {
                cursor.skipWhile(Lexemes::isBlank);
                boolean close = cursor.skip("true") || !cursor.skip("false");
                settings.turn(Setting.EOF_CLOSE, close, directive);
                settings.turn(Setting.KEEP_OPEN, !close, directive);
            }
            default -> {
                Set<String> known = new TreeSet<>(OTHERS);
                Stream.of(FLAGS, VALUED, BLOCKS).forEach(names -> known.addAll(names.keySet()));
                throw new BadSyntax(Diagnostic.error(directive, "unknown directive '" + directive.text() + "'")
                        .suggest(directive.text(), known));
            }
        }
    }

    private void setVersion(Span version) {
        if (UnicodeProperties.assignedBy(version.text()).isEmpty()) {
            throw new BadSyntax(
                    version,
                    "there is no Unicode " + version.text(),
                    "name a version from 1.1 to " + UnicodeProperties.version() + ", or none for the latest");
        }
        settings.add(Setting.UNICODE_VERSION, version);
    }

    private void switchWarning(Span kind, boolean quiet) {
        List<Setting> silencers = WARNINGS.get(kind.text());
        if (silencers == null) {
            throw new BadSyntax(Diagnostic.error(kind, "there is no warning called '" + kind.text() + "'")
                    .suggest(kind.text(), new TreeSet<>(WARNINGS.keySet())));
        }
        silencers.forEach(silencer -> settings.turn(silencer, quiet, kind));
    }

    /** The rest of the line, without comments and a final semicolon. */
    private static Span value(Cursor cursor, Span directive) {
        List<CodeToken> tokens = Lexemes.codeOnLine(cursor).stream()
                .takeWhile(token -> !token.is(";"))
                .toList();
        if (tokens.isEmpty()) {
            throw new BadSyntax(directive, directive.text() + " needs a value on its line");
        }
        return tokens.get(0).span().to(tokens.get(tokens.size() - 1).span());
    }
}
