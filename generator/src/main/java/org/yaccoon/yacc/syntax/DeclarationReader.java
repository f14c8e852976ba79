package org.yaccoon.yacc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.syntax.Lexeme.Kind;

/** Reads declarations one at a time, and collects them. */
final class DeclarationReader {
    /** What a misspelled directive may have meant. */
    private static final List<String> DIRECTIVES =
            List.of(("%token %type %nterm %left %right %nonassoc %precedence %start %prec "
                            + "%empty %expect %expect-rr %define %code %union %parse-param %lex-param %param %locations %debug "
                            + "%language %initial-action %inline %class %package %extends %implements %verbose %destructor")
                    .split(" "));

    private static final List<String> CODE_QUALIFIERS = List.of(
            "imports", "init", "lexer", "epilogue", "top", "requires", "provides", "pre-printer", "post-printer");

    private final Lexemes lexemes;
    private final Diagnostics diagnostics;
    private final List<SymbolDeclaration> symbols = new ArrayList<>();
    private final List<Term.Name> starts = new ArrayList<>();
    private final List<CodeSection> code = new ArrayList<>();
    private Settings settings = Settings.NONE;

    DeclarationReader(Lexemes lexemes, Diagnostics diagnostics) {
        this.lexemes = lexemes;
        this.diagnostics = diagnostics;
    }

    GrammarSpec spec(SourceFile file, List<RuleSyntax> rules) {
        return new GrammarSpec(
                file,
                lexemes.dialect(),
                List.copyOf(symbols),
                List.copyOf(starts),
                settings,
                List.copyOf(code),
                List.copyOf(rules));
    }

    Settings settings() {
        return settings;
    }

    void add(CodeSection.Kind kind, Span section) {
        code.add(new CodeSection(kind, section));
    }

    void declaration() {
        Lexeme directive = lexemes.next();
        if (directive.kind() == Kind.PROLOGUE) {
            add(CodeSection.Kind.PROLOGUE, directive.span().inside(2));
            return;
        }
        switch (directive.value()) {
            case "%token", "%term" -> symbols(SymbolDeclaration.Kind.TOKEN, directive);
            case "%nterm" -> symbols(SymbolDeclaration.Kind.NTERM, directive);
            case "%type" -> symbols(SymbolDeclaration.Kind.TYPE, directive);
            case "%left" -> symbols(SymbolDeclaration.Kind.LEFT, directive);
            case "%right" -> symbols(SymbolDeclaration.Kind.RIGHT, directive);
            case "%nonassoc", "%binary" -> symbols(SymbolDeclaration.Kind.NONASSOC, directive);
            case "%precedence" -> symbols(SymbolDeclaration.Kind.PRECEDENCE, directive);
            case "%start" -> starts();
            case "%define" -> define();
            case "%code" -> code();
            case "%union" -> {
                lexemes.take(Kind.NAME);
                blocks(CodeSection.Kind.UNION);
            }
            case "%initial-action" -> blocks(CodeSection.Kind.INITIAL_ACTION);
            case "%parse-param" -> blocks(CodeSection.Kind.PARSE_PARAMETER);
            case "%lex-param" -> blocks(CodeSection.Kind.LEX_PARAMETER);
            case "%param" -> blocks(CodeSection.Kind.PARSE_PARAMETER, CodeSection.Kind.LEX_PARAMETER);
            case "%destructor" -> {
                blocks(CodeSection.Kind.DESTRUCTOR);
                lexemes.synchronize();
            }
            default -> setting(directive);
        }
    }

    private void setting(Lexeme directive) {
        switch (directive.value()) {
            case "%expect" -> valued(Variable.EXPECT, Kind.NUMBER, "a number");
            case "%expect-rr" -> valued(Variable.EXPECT_RR, Kind.NUMBER, "a number");
            case "%class", "%jclass" -> valued(Variable.CLASS, Kind.LINE, "a name");
            case "%package", "%jpackage" -> valued(Variable.PACKAGE, Kind.LINE, "a name");
            case "%extends", "%jextends" -> valued(Variable.EXTENDS, Kind.LINE, "a class");
            case "%jsemantic" -> valued(Variable.VALUE_TYPE, Kind.LINE, "a type");
            case "%jthrows" -> valued(Variable.THROWS, Kind.LINE, "exceptions");
            case "%jstack" -> valued(Variable.BYACCJ_STACK, Kind.NUMBER, "a number");
            case "%jnorun" -> set(Variable.BYACCJ_RUN, "false", directive.span());
            case "%jnoconstruct" -> set(Variable.BYACCJ_CONSTRUCTORS, "false", directive.span());
            case "%jnodebug" -> set(Variable.TRACE, "false", directive.span());
            case "%jfinal" -> set(Variable.FINAL, "true", directive.span());
            case "%implements", "%jimplements" -> valued(Variable.IMPLEMENTS, Kind.LINE, "interfaces");
            case "%language" -> valued(Variable.LANGUAGE, Kind.STRING, "a string");
            case "%skeleton" -> valued(Variable.SKELETON, Kind.STRING, "a string");
            case "%name-prefix" -> valued(Variable.NAME_PREFIX, Kind.STRING, "a string");
            case "%output" -> valued(Variable.OUTPUT, Kind.STRING, "a string");
            case "%file-prefix" -> valued(Variable.FILE_PREFIX, Kind.STRING, "a string");
            case "%locations" -> set(Variable.LOCATIONS, "true", directive.span());
            case "%debug" -> set(Variable.TRACE, "true", directive.span());
            case "%error-verbose" -> set(Variable.ERROR_STYLE, "verbose", directive.span());
            case "%verbose" -> set(Variable.VERBOSE, "true", directive.span());
            case "%yacc", "%fixed-output-files" -> set(Variable.YACC_FILE_NAMES, "true", directive.span());
            case "%glr-parser", "%nondeterministic-parser" -> set(Variable.GLR, "true", directive.span());
            case "%default-prec" -> set(Variable.DEFAULT_PRECEDENCE, "true", directive.span());
            case "%no-default-prec" -> set(Variable.DEFAULT_PRECEDENCE, "false", directive.span());
            case "%require", "%defines", "%header", "%ident", "%printer", "%pure-parser", "%token-table", "%no-lines" ->
                lexemes.synchronize();
            default -> {
                diagnostics.add(unknown(directive));
                lexemes.synchronize();
            }
        }
    }

    private static Diagnostic unknown(Lexeme directive) {
        String name = directive.value();
        return DIRECTIVES.contains(name)
                ? Diagnostic.error(directive.span(), name + " belongs in the right-hand side of a rule")
                : Diagnostic.error(directive.span(), "unknown directive " + directive.describe())
                        .suggest(name, DIRECTIVES);
    }

    private void symbols(SymbolDeclaration.Kind kind, Lexeme directive) {
        List<SymbolDeclaration.Entry> entries = new ArrayList<>();
        Optional<Tag> tag = Optional.empty();
        while (lexemes.atSymbol() || lexemes.at(Kind.TAG) || lexemes.peek().is(",")) {
            Lexeme next = lexemes.next();
            if (next.kind() == Kind.TAG) {
                tag = Optional.of(Tag.of(next)).filter(each -> !each.text().isEmpty());
            } else if (next.isSymbol()) {
                entries.add(entry(kind, Term.Name.of(next), tag));
            }
        }
        symbols.add(new SymbolDeclaration(kind, List.copyOf(entries), directive.span()));
    }

    private SymbolDeclaration.Entry entry(SymbolDeclaration.Kind kind, Term.Name name, Optional<Tag> tag) {
        OptionalInt number = lexemes.number();
        boolean translated = lexemes.at(Kind.TRANSLATED_STRING);
        boolean aliased = kind == SymbolDeclaration.Kind.TOKEN
                && lexemes.dialect() != GrammarDialect.BYACCJ
                && name.form() != Term.Name.Form.STRING
                && (translated || lexemes.at(Kind.STRING));
        Optional<Term.Name> alias = aliased ? Optional.of(Term.Name.of(lexemes.next())) : Optional.empty();
        return new SymbolDeclaration.Entry(
                name, tag, number.isPresent() ? number : lexemes.number(), alias, translated);
    }

    private void starts() {
        if (!lexemes.atSymbol()) {
            lexemes.missing("a name");
        }
        while (lexemes.atSymbol()) {
            starts.add(Term.Name.of(lexemes.next()));
            lexemes.skip(",");
        }
    }

    private void define() {
        Optional<Lexeme> name =
                lexemes.at(Kind.STRING) ? lexemes.take(Kind.STRING) : lexemes.expect(Kind.NAME, "a variable");
        if (name.isEmpty()) {
            lexemes.synchronize();
            return;
        }
        String value = "";
        if (lexemes.atSymbol() || lexemes.at(Kind.BLOCK) || lexemes.at(Kind.NUMBER)) {
            value = lexemes.next().value();
        }
        if (value.equals("lr") && lexemes.skip("(")) {
            value = "lr(" + lexemes.next().value() + lexemes.next().value();
        }
        Span span = name.get().span().to(lexemes.previous().span());
        Settings before = settings;
        settings = settings.define(name.get().value(), value, span, diagnostics);
        Variable.named(name.get().value())
                .filter(variable -> !before.text(variable).equals(settings.text(variable)))
                .flatMap(before::span)
                .ifPresent(earlier ->
                        diagnostics.add(Diagnostic.error(span, "'" + name.get().value() + "' already has another value")
                                .note(earlier, "it was set here")));
    }

    private void valued(Variable variable, Kind kind, String what) {
        Span start = lexemes.previous().span();
        lexemes.skip("=");
        lexemes.expect(kind, what)
                .ifPresentOrElse(value -> set(variable, value.value(), start.to(value.span())), lexemes::synchronize);
    }

    void set(Variable variable, String value, Span span) {
        settings = settings.define(variable.spelling(), value, span, diagnostics);
    }

    /** Adds the conflicts that one rule expects to those of the grammar. */
    void expectMore(Variable variable, int conflicts, Span span) {
        set(variable, String.valueOf((long) settings.number(variable).orElse(0) + conflicts), span);
    }

    private void code() {
        Optional<Lexeme> qualifier = lexemes.take(Kind.NAME);
        String name = qualifier.map(Lexeme::value).orElse("");
        if (qualifier.isPresent() && !CODE_QUALIFIERS.contains(name)) {
            diagnostics.add(Diagnostic.error(qualifier.get().span(), "%code has no qualifier '" + name + "'")
                    .suggest(name, CODE_QUALIFIERS));
        }
        blocks(
                switch (name) {
                    case "imports", "top", "requires" -> CodeSection.Kind.IMPORTS;
                    case "init" -> CodeSection.Kind.CONSTRUCTOR;
                    case "lexer" -> CodeSection.Kind.LEXER;
                    case "epilogue" -> CodeSection.Kind.TRAILER;
                    case "pre-printer", "post-printer" -> CodeSection.Kind.PRINTER;
                    default -> CodeSection.Kind.MEMBERS;
                });
    }

    private void blocks(CodeSection.Kind... kinds) {
        if (!lexemes.at(Kind.BLOCK) && !lexemes.at(Kind.END)) {
            lexemes.missing("code in braces");
            lexemes.synchronize();
        }
        while (lexemes.at(Kind.BLOCK)) {
            Span block = lexemes.next().span().inside(1);
            for (CodeSection.Kind kind : kinds) {
                add(kind, block);
            }
        }
    }
}
