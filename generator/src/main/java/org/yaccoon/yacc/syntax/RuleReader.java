package org.yaccoon.yacc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.syntax.Lexeme.Kind;

/** Reads one rule with all its alternatives, by recursive descent. */
final class RuleReader {
    /** How deep groups, arguments and repetitions may nest. It keeps every recursion over terms off the stack's end. */
    private static final int NESTING = 100;

    private static final int MOST_NESTING = 300;

    /** The declarations that Bison allows between rules. Any other directive belongs to the rule that it stands in. */
    private static final Set<String> BETWEEN_RULES = Set.of(("%token %term %type %nterm %left %right %nonassoc %binary "
                    + "%precedence %start %code %union %destructor %printer %default-prec %no-default-prec")
            .split(" "));

    private final Lexemes lexemes;
    private final DeclarationReader declarations;
    private final Diagnostics diagnostics;
    private int maxNesting = NESTING;
    private int nesting;

    /** The deepest level within the current term. A repetition after it takes all of it one level deeper. */
    private int deepest;

    /** Unwinds to the rule once the error has been reported. */
    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    RuleReader(Lexemes lexemes, DeclarationReader declarations, Diagnostics diagnostics) {
        this.lexemes = lexemes;
        this.declarations = declarations;
        this.diagnostics = diagnostics;
    }

    void takeLimitFrom(Settings settings) {
        int given = settings.number(Variable.MAX_NESTING).orElse(NESTING);
        if (given >= 1 && given <= MOST_NESTING) {
            maxNesting = given;
        } else {
            diagnostics.error(
                    settings.span(Variable.MAX_NESTING).orElseThrow(), "expected a number from 1 to " + MOST_NESTING);
        }
    }

    Optional<RuleSyntax> rule() {
        lexemes.skip("%rule");
        boolean inline = lexemes.skip("%inline");
        Optional<Term.Name> name =
                lexemes.expect(Kind.NAME, "the name of a rule").map(Term.Name::of);
        if (name.isEmpty()) {
            lexemes.synchronize();
            return Optional.empty();
        }
        List<Term.Name> parameters = parameters();
        Optional<String> label = label();
        Optional<Tag> tag = lexemes.take(Kind.TAG).map(Tag::of);
        if (!lexemes.skip(":")) {
            lexemes.missing("':'");
            lexemes.skip("=");
        }
        List<Alternative> alternatives = new ArrayList<>();
        try {
            do {
                nesting = 0;
                alternatives.add(alternative());
                while (lexemes.peek().is(";")) {
                    lexemes.next();
                }
            } while (lexemes.skip("|"));
        } catch (TooDeep e) {
            alternatives.add(
                    new Alternative(List.of(), Optional.empty(), name.get().span()));
            lexemes.synchronize();
        }
        return Optional.of(new RuleSyntax(inline, name.get(), parameters, label, tag, List.copyOf(alternatives)));
    }

    private List<Term.Name> parameters() {
        List<Term.Name> parameters = new ArrayList<>();
        if (lexemes.skip("(")) {
            do {
                lexemes.expect(Kind.NAME, "a parameter").map(Term.Name::of).ifPresent(parameters::add);
            } while (lexemes.skip(","));
            if (!lexemes.skip(")")) {
                lexemes.missing("',' or ')'");
            }
        }
        return List.copyOf(parameters);
    }

    private Optional<String> label() {
        return lexemes.take(Kind.LABEL).map(Lexeme::value);
    }

    private Alternative alternative() {
        Lexeme opener = lexemes.previous();
        Lexeme first = lexemes.peek();
        List<Alternative.Item> items = new ArrayList<>();
        Optional<Term.Name> precedence = Optional.empty();
        Optional<Span> empty = Optional.empty();
        while (!atAlternativeEnd()) {
            Lexeme next = lexemes.peek();
            if (lexemes.skip("%prec")) {
                if (precedence.isPresent()) {
                    diagnostics.add(lexemes.dialect().objection(next.span(), "an alternative can have only one %prec"));
                }
                precedence = precedence();
            } else if (lexemes.skip("%empty")) {
                empty = Optional.of(next.span());
            } else if (nesting == 0 && lexemes.dialect() == GrammarDialect.BISON && lexemes.skip(",")) {
                diagnostics.warning(next.span(), "this stray ',' counts as a blank");
            } else if (lexemes.at(Kind.DIRECTIVE)) {
                otherDirective();
            } else {
                term().ifPresent(term -> items.add(new Alternative.Item(term, label())));
            }
        }
        if (empty.isPresent() && items.stream().anyMatch(item -> !(item.term() instanceof Term.Action))) {
            diagnostics.add(Diagnostic.error(empty.get(), "%empty stands in an alternative that is not empty")
                    .fix("remove it, or put '|' after it"));
        }
        Span span = lexemes.previous().equals(opener)
                ? opener.span()
                : first.span().to(lexemes.previous().span());
        return new Alternative(List.copyOf(items), precedence, span);
    }

    private boolean atAlternativeEnd() {
        Lexeme next = lexemes.peek();
        return next.endsSection()
                || next.is("|")
                || next.is(";")
                || (nesting > 0 && next.is(")"))
                || next.kind() == Kind.PROLOGUE
                || (next.kind() == Kind.DIRECTIVE && BETWEEN_RULES.contains(next.value()))
                || lexemes.atRule();
    }

    private Optional<Term.Name> precedence() {
        if (lexemes.atSymbol()) {
            return Optional.of(Term.Name.of(lexemes.next()));
        }
        lexemes.missing("a token");
        return Optional.empty();
    }

    private void otherDirective() {
        Lexeme directive = lexemes.next();
        switch (directive.value()) {
            case "%expect" -> expected(Variable.EXPECT, directive);
            case "%expect-rr" -> expected(Variable.EXPECT_RR, directive);
            // Without %glr-parser Bison ignores these two, and with it nothing is generated.
            case "%dprec" -> lexemes.expect(Kind.NUMBER, "a number");
            case "%merge" -> lexemes.expect(Kind.TAG, "a <function>");
            case "%?" -> {
                declarations.set(Variable.GLR, "true", directive.span());
                lexemes.expect(Kind.BLOCK, "a condition in braces");
            }
            default ->
                diagnostics.add(Diagnostic.error(directive.span(), directive.describe() + " cannot stand in a rule")
                        .suggest(directive.value(), List.of("%prec", "%empty")));
        }
    }

    private void expected(Variable variable, Lexeme directive) {
        if (!lexemes.at(Kind.NUMBER)) {
            lexemes.missing("a number");
        }
        lexemes.number().ifPresent(conflicts -> declarations.expectMore(variable, conflicts, directive.span()));
    }

    /** Always moves on by at least one lexeme. */
    private Optional<Term> term() {
        int beside = deepest;
        deepest = nesting;
        Optional<Term> term = operandAndRepetitions();
        deepest = Math.max(deepest, beside);
        return term;
    }

    private Optional<Term> operandAndRepetitions() {
        if (lexemes.peek().is("=") && lexemes.peek(1).kind() == Kind.BLOCK) {
            lexemes.next();
        }
        boolean tagged = lexemes.at(Kind.TAG)
                && (lexemes.peek(1).kind() == Kind.BLOCK || lexemes.peek(1).is("("));
        Optional<Tag> tag = tagged ? Optional.of(Tag.of(lexemes.next())) : Optional.empty();
        if (lexemes.at(Kind.BLOCK)) {
            Span block = lexemes.next().span();
            return Optional.of(new Term.Action(tag, references(block), block));
        } else if (lexemes.peek().is("(")) {
            return Optional.of(repeated(group(tag)));
        } else if (lexemes.peek().isSymbol()) {
            Term.Name name = Term.Name.of(lexemes.next());
            boolean called = name.form() == Term.Name.Form.IDENTIFIER && touches("(");
            return Optional.of(repeated(called ? call(name) : name));
        }
        Diagnostic error = lexemes.unexpected("a symbol or an action");
        Lexeme stray = lexemes.next();
        diagnostics.add(stray.kind() == Kind.PUNCTUATION ? error.fix("as a token, write it in quotes") : error);
        return Optional.empty();
    }

    /** Berkeley Yacc has no named references, so there {@code $x} is the user's own name. */
    private List<Reference> references(Span block) {
        boolean named = lexemes.dialect() != GrammarDialect.BYACCJ;
        return Reference.in(block).stream()
                .filter(each -> named || each.isResult() || each.isNumber())
                .toList();
    }

    private boolean touches(String punctuation) {
        return lexemes.peek().is(punctuation)
                && lexemes.peek().span().start() == lexemes.previous().span().end();
    }

    private Term repeated(Term operand) {
        Term term = operand;
        while (lexemes.peek().is("?")
                || lexemes.peek().is("*")
                || lexemes.peek().is("+")) {
            Lexeme operator = reach(deepest + 1);
            term = new Term.Repetition(
                    term, operator.value().charAt(0), term.span().to(operator.span()));
        }
        return term;
    }

    private Term group(Optional<Tag> tag) {
        Lexeme open = descend();
        List<Alternative> alternatives = new ArrayList<>();
        do {
            alternatives.add(alternative());
        } while (lexemes.skip("|"));
        return new Term.Group(tag, List.copyOf(alternatives), close(open));
    }

    private Term call(Term.Name name) {
        Lexeme open = descend();
        List<Term> arguments = new ArrayList<>();
        do {
            if (lexemes.atSymbol() || lexemes.peek().is("(")) {
                term().ifPresent(arguments::add);
            } else {
                lexemes.missing("an argument");
            }
        } while (lexemes.skip(","));
        if (!atAlternativeEnd()) {
            diagnostics.add(lexemes.unexpected("',' or ')' after an argument of '" + name.value() + "'")
                    .fix("if the parentheses are a group, put a space before them"));
            alternative();
        }
        return new Term.Call(name, List.copyOf(arguments), name.span().to(close(open)));
    }

    private Lexeme descend() {
        return reach(++nesting);
    }

    /** Takes the lexeme that leads to a level. */
    private Lexeme reach(int level) {
        deepest = Math.max(deepest, level);
        if (level > maxNesting) {
            diagnostics.error(lexemes.peek().span(), "this rule nests more than " + maxNesting + " levels deep");
            throw new TooDeep();
        }
        return lexemes.next();
    }

    private Span close(Lexeme open) {
        nesting--;
        if (!lexemes.skip(")")) {
            diagnostics.add(Diagnostic.error(open.span(), "this '(' is never closed")
                    .fix("add the missing ')', or write the token '(' in quotes"));
        }
        return open.span().to(lexemes.previous().span());
    }
}
