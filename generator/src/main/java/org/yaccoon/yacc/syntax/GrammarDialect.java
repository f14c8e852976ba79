package org.yaccoon.yacc.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.syntax.Lexeme.Kind;

/** Whose conventions a grammar follows. It decides how the file is read and the members of its class. */
public enum GrammarDialect {
    YACC,
    BISON,
    BYACCJ;

    private static final Set<String> PARSER_VAL_FIELDS = Set.of("ival", "dval", "sval", "obj");
    private static final Pattern PARSER_VAL_USE =
            Pattern.compile("(\\$\\$|\\$[0-9]+|yylval)\\.(ival|dval|sval|obj)\\b");

    /** An error, but for what Berkeley Yacc lets pass with a warning. */
    public Diagnostic objection(Span span, String message) {
        return this == BYACCJ ? Diagnostic.warning(span, message) : Diagnostic.error(span, message);
    }

    static GrammarDialect of(SourceFile file, List<Lexeme> lexemes) {
        Span all = file.span(0, file.text().length());
        for (int i = 0; i + 1 < lexemes.size(); i++) {
            Lexeme directive = lexemes.get(i);
            String next = lexemes.get(i + 1).value();
            if ((directive.is("%language") && next.equalsIgnoreCase("java"))
                    || (directive.is("%skeleton") && next.equals("lalr1.java"))
                    || (directive.is("%code") && next.equals("lexer"))) {
                return BISON;
            } else if (directive.kind() == Kind.DIRECTIVE && directive.value().startsWith("%j")) {
                return BYACCJ;
            }
        }
        if (CodeTokens.mentions(all, "getLVal")) {
            return BISON;
        }
        List<String> tags = lexemes.stream()
                .filter(each -> each.kind() == Kind.TAG)
                .map(Lexeme::value)
                .toList();
        boolean untyped = tags.isEmpty() && !file.text().contains("api.value.type");
        boolean usesParserVal = tags.stream().anyMatch(PARSER_VAL_FIELDS::contains)
                || (untyped
                        && PARSER_VAL_FIELDS.stream().anyMatch(file.text()::contains)
                        && PARSER_VAL_USE.matcher(file.text()).find())
                || CodeTokens.mentions(all, "ParserVal");
        return usesParserVal && lexemes.stream().noneMatch(each -> each.is("%union")) ? BYACCJ : YACC;
    }
}
