package org.yaccoon.lex.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/** Reads the words of an {@code %option} line. */
final class LexOptions {
    /** Options that switch a setting on, and with {@code no} before them, off. */
    private static final Map<String, Setting> ON = Map.ofEntries(
            Map.entry("caseless", Setting.CASELESS),
            Map.entry("case-insensitive", Setting.CASELESS),
            Map.entry("lex-compat", Setting.LEX_COMPAT),
            Map.entry("posix-compat", Setting.POSIX_COMPAT),
            Map.entry("posix", Setting.POSIX_COMPAT),
            Map.entry("jlex", Setting.JLEX),
            Map.entry("legacydot", Setting.LEGACY_DOT),
            Map.entry("debug", Setting.DEBUG),
            Map.entry("main", Setting.MAIN),
            Map.entry("stack", Setting.STACK),
            Map.entry("yylineno", Setting.COUNT_LINES));

    /** Options that switch settings off, and with {@code no} before them, on. */
    private static final Map<String, List<Setting>> OFF = Map.of(
            "caseful", List.of(Setting.CASELESS),
            "case-sensitive", List.of(Setting.CASELESS),
            "default", List.of(Setting.NO_DEFAULT),
            "yywrap", List.of(Setting.NO_WRAP),
            "warn", Setting.SILENCERS,
            "warn-unused", List.of(Setting.QUIET_UNUSED),
            "warn-never-match", List.of(Setting.QUIET_NEVER_MATCH),
            "warn-empty-match", List.of(Setting.QUIET_EMPTY_MATCH));

    private static final Map<String, Setting> VALUED = Map.ofEntries(
            Map.entry("class", Setting.CLASS),
            Map.entry("package", Setting.PACKAGE),
            Map.entry("extends", Setting.EXTENDS),
            Map.entry("implements", Setting.IMPLEMENTS),
            Map.entry("grammar", Setting.GRAMMAR),
            Map.entry("bufsize", Setting.BUFFER_SIZE),
            Map.entry("max-nesting", Setting.MAX_NESTING),
            Map.entry("max-nfa-states", Setting.MAX_NFA_STATES),
            Map.entry("max-dfa-states", Setting.MAX_DFA_STATES),
            Map.entry("max-include-depth", Setting.MAX_INCLUDE_DEPTH),
            Map.entry("max-includes", Setting.MAX_INCLUDES),
            Map.entry("token-limit", Setting.TOKEN_LIMIT),
            Map.entry("user-init", Setting.USER_INIT),
            Map.entry("pre-action", Setting.PRE_ACTION),
            Map.entry("post-action", Setting.POST_ACTION));

    /** These concern C, the layout of flex's tables, or functions that exist here only if the spec uses them. */
    private static final Set<String> WITHOUT_EFFECT = Set.of("""
            7bit 8bit align always-interactive ansi-definitions ansi-prototypes array backup batch bison-bridge
            bison-locations c++ ecs emit extra-type fast full header header-file hex input interactive line meta-ecs
            never-interactive outfile perf-report pointer prefix read reentrant reject rewrite stdinit stdout tables-file
            tables-verify unistd unput verbose yy_pop_state yy_push_state yy_scan_buffer yy_scan_bytes yy_scan_string
            yy_top_state yyalloc yyclass yydecl yyfree yyget_column yyget_debug yyget_extra yyget_in yyget_leng
            yyget_lineno yyget_lloc yyget_lval yyget_out yyget_text yyinput yylmax yymore yypanic yyread yyrealloc
            yyset_column yyset_debug yyset_extra yyset_in yyset_lineno yyset_lloc yyset_lval yyset_out yyterminate
            yyunput""".split("\\s+", -1));

    private LexOptions() {}

    static void read(Cursor cursor, SpecBuilder spec) {
        while (!Lexemes.skipToLineEnd(cursor)) {
            Span word = cursor.skipWhile(c -> Lexemes.isNamePart(c) || c == '+');
            if (word.text().isEmpty()) {
                throw Lexemes.unexpected(cursor, "the name of an option");
            }
            cursor.skipWhile(Lexemes::isBlank);
            Setting valued = VALUED.get(word.text());
            if (cursor.skip("=")) {
                Span value = value(cursor);
                if (valued != null) {
                    spec.settings().add(valued, value);
                } else if (!WITHOUT_EFFECT.contains(word.text())) {
                    spec.report(isKnown(word.text()) ? needs(word, "takes no value") : unknown(word));
                }
            } else if (valued != null) {
                spec.report(needs(word, "needs a value").fix("write " + word.text() + "=\"...\""));
            } else {
                apply(word, spec);
            }
            cursor.skip(",");
        }
    }

    private static void apply(Span word, SpecBuilder spec) {
        String name = word.text();
        boolean on = true;
        while (!isKnown(name) && name.startsWith("no")) {
            name = name.substring(2);
            on = !on;
        }
        if (!isKnown(name)) {
            spec.report(unknown(word));
        } else if (ON.containsKey(name)) {
            spec.settings().turn(ON.get(name), on, word);
        }
        for (Setting setting : OFF.getOrDefault(name, List.of())) {
            spec.settings().turn(setting, !on, word);
        }
    }

    private static Span value(Cursor cursor) {
        cursor.skipWhile(Lexemes::isBlank);
        Span quote = cursor.here();
        if (!cursor.skip("\"")) {
            Span bare = cursor.skipWhile(c -> c > ' ' && c <= '~');
            if (bare.text().isEmpty()) {
                throw Lexemes.unexpected(cursor, "a value after '='");
            }
            return bare;
        }
        Span value = cursor.skipWhile(c -> c != '"' && c != '\n');
        if (!cursor.skip("\"")) {
            throw new BadSyntax(quote, "this value has no closing quote");
        }
        return value;
    }

    private static boolean isKnown(String name) {
        return ON.containsKey(name) || OFF.containsKey(name) || WITHOUT_EFFECT.contains(name);
    }

    private static Diagnostic needs(Span word, String what) {
        return Diagnostic.error(word, "option '" + word.text() + "' " + what);
    }

    private static Diagnostic unknown(Span word) {
        Set<String> names = new TreeSet<>(VALUED.keySet());
        for (Set<String> flags : List.of(ON.keySet(), OFF.keySet(), WITHOUT_EFFECT)) {
            flags.forEach(flag -> names.addAll(List.of(flag, "no" + flag)));
        }
        return Diagnostic.error(word, "unknown option '" + word.text() + "'").suggest(word.text(), names);
    }
}
