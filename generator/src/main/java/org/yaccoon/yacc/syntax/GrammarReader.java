package org.yaccoon.yacc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.SourceFile;
import org.yaccoon.yacc.syntax.Lexeme.Kind;

/** Reads the three sections of a grammar file. After an error it goes on at the next declaration or rule. */
public final class GrammarReader {
    private final Lexemes lexemes;
    private final Diagnostics diagnostics;
    private final DeclarationReader declarations;
    private final RuleReader ruleReader;
    private final List<RuleSyntax> rules = new ArrayList<>();

    private GrammarReader(Lexemes lexemes, Diagnostics diagnostics) {
        this.lexemes = lexemes;
        this.diagnostics = diagnostics;
        this.declarations = new DeclarationReader(lexemes, diagnostics);
        this.ruleReader = new RuleReader(lexemes, declarations, diagnostics);
    }

    /** Gives nothing if the file has no rules, or if so much of it is lost that later passes would only mislead. */
    public static Optional<GrammarSpec> read(SourceFile file, Diagnostics diagnostics) {
        return read(file, Optional.empty(), diagnostics);
    }

    /** The same, in a dialect that may be given rather than detected. */
    public static Optional<GrammarSpec> read(SourceFile file, Optional<GrammarDialect> given, Diagnostics diagnostics) {
        return read(file, given, Settings.NONE, diagnostics);
    }

    /** The same, with settings that override the file's own. */
    public static Optional<GrammarSpec> read(
            SourceFile file, Optional<GrammarDialect> given, Settings overrides, Diagnostics diagnostics) {
        Cursor cursor = new Cursor(file);
        GrammarLexer lexer = new GrammarLexer(cursor, diagnostics);
        List<Lexeme> written = lexer.read();
        GrammarDialect dialect = given.orElseGet(() -> GrammarDialect.of(file, written));
        GrammarReader reader = new GrammarReader(
                new Lexemes(Spellings.in(dialect, written, diagnostics), dialect, diagnostics), diagnostics);
        reader.declarations();
        reader.ruleReader.takeLimitFrom(reader.declarations.settings().overriddenBy(overrides));
        reader.rules();
        if (reader.lexemes.at(Kind.SECTION_MARK)) {
            reader.declarations.add(CodeSection.Kind.EPILOGUE, cursor.codeToEnd());
        }
        Characters.checkEncoding(cursor, diagnostics);
        if (lexer.isTruncated()) {
            return Optional.empty();
        }
        if (reader.rules.isEmpty()) {
            diagnostics.add(Diagnostic.error(reader.lexemes.previous().span(), "the grammar has no rules")
                    .fix("after a line with %%, write rules such as: list : item | list ',' item ;"));
            return Optional.empty();
        }
        GrammarSpec spec = reader.declarations.spec(file, reader.rules);
        return Optional.of(spec.with(spec.settings().overriddenBy(overrides)));
    }

    private void declarations() {
        while (lexemes.take(Kind.SECTION_MARK).isEmpty() && !lexemes.at(Kind.END)) {
            if (lexemes.atRule() && !lexemes.at(Kind.DIRECTIVE)) {
                diagnostics.add(Diagnostic.error(lexemes.peek().span(), "a rule stands among the declarations")
                        .fix("put a line with %% before the first rule"));
                return;
            }
            declarationOrRule("a declaration such as %token");
        }
    }

    private void rules() {
        while (!lexemes.peek().endsSection()) {
            if (lexemes.at(Kind.NAME)) {
                ruleReader.rule().ifPresent(rules::add);
            } else {
                declarationOrRule("a rule, which begins with a name and ':'");
            }
        }
    }

    private void declarationOrRule(String expected) {
        if (lexemes.atRule()) {
            ruleReader.rule().ifPresent(rules::add);
        } else if (lexemes.at(Kind.DIRECTIVE) || lexemes.at(Kind.PROLOGUE)) {
            declarations.declaration();
        } else if (!lexemes.skip(";") && !lexemes.skip(",")) {
            Diagnostic error = lexemes.unexpected(expected);
            boolean isJava =
                    List.of("import", "package").contains(lexemes.next().value());
            diagnostics.add(isJava ? error.fix("put Java's package line and imports between %{ and %}") : error);
            lexemes.synchronize();
        }
    }
}
