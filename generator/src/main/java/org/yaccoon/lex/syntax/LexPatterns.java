package org.yaccoon.lex.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.regex.CodePointSet;
import org.yaccoon.lex.regex.Regex;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.lex.syntax.Definitions.Definition;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/**
 * Parses flex's patterns by recursive descent.
 *
 * <p>The use of a definition counts as a group, whose tree is built once and shared. But where flex pastes the text in
 * without parentheses, so that an anchor in it works, the cursor makes a detour through that text instead.
 */
final class LexPatterns {
    private static final CodePointSet NEWLINE = CodePointSet.of('\n');

    /** Pasted text is parsed anew at each use, so a few definitions could stand for any amount of work. */
    private static final int MOST_PASTED = 2_000_000;

    /** What <code>(?isx:...)</code> switches. */
    private record Flags(boolean caseless, boolean dotAll, boolean extended) {}

    private record Use(String name, Flags flags) {}

    /** The cursor is in the text of a definition, and goes back to {@code resume} at its end. */
    private record Detour(Definition definition, int resume, boolean pasted) {}

    private final SpecBuilder spec;
    private final Definitions definitions = new Definitions();
    private final LexCharacters characters;
    private final Nesting nesting;
    private final Map<Use, Regex> trees = new HashMap<>();
    private final Deque<Detour> detours = new ArrayDeque<>();
    private Cursor cursor;
    private Flags flags = new Flags(false, false, false);
    private int pastedLength;

    LexPatterns(SpecBuilder spec) {
        this.spec = spec;
        this.characters = new LexCharacters(spec);
        this.nesting = new Nesting(spec);
        this.cursor = new Cursor(spec.file());
    }

    void define(Span name, Span text) {
        for (Span earlier : definitions.put(name, text)) {
            spec.report(Diagnostic.error(name, "'" + name.text() + "' is defined twice")
                    .note(earlier, "the first definition is here"));
        }
    }

    /** Reads the pattern of a rule, up to the blank that ends it. After an error the cursor is still in the rule. */
    RulePattern rule(Cursor at) {
        cursor = at;
        nesting.reset();
        flags = new Flags(spec.settings().has(Setting.CASELESS), false, false);
        try {
            return anchored();
        } finally {
            while (!detours.isEmpty()) {
                cursor.moveTo(detours.pop().resume());
            }
            definitions.reset();
        }
    }

    private RulePattern anchored() {
        boolean atLineStart = peek() == '^' && cursor.skip("^");
        Regex head = choice();
        List<Regex> tail = new ArrayList<>();
        if (peek() == '/') {
            cursor.next();
            tail.add(choice());
        }
        if (peek() == '$') {
            cursor.next();
            tail.add(new Regex.Chars(NEWLINE));
        }
        if (peek() == '/') {
            throw new BadSyntax(cursor.here(), "a rule can have only one trailing context", "to match '/', write \\/");
        } else if (!endsPattern(peek())) {
            throw unopened();
        } else if (!detours.isEmpty()) {
            throw blankInDefinition();
        }
        return RulePattern.of(atLineStart, head, tail, false);
    }

    private Regex choice() {
        List<Regex> options = new ArrayList<>(List.of(sequence()));
        while (peek() == '|') {
            cursor.next();
            options.add(sequence());
        }
        return Regex.choice(options);
    }

    private Regex sequence() {
        List<Regex> parts = new ArrayList<>();
        for (int c = peek(); !endsPattern(c) && c != '|' && c != ')' && c != '/' && !atEndAnchor(); c = peek()) {
            boolean isCount = c == '{' && Lexemes.isDigit(cursor.peek(1));
            if (!isCount && c != '*' && c != '+' && c != '?') {
                parts.add(atom());
            } else if (parts.isEmpty()) {
                String symbol = cursor.here().text();
                throw new BadSyntax(
                        cursor.here(), "'" + symbol + "' has nothing to repeat", "to match it, write \\" + symbol);
            } else if (isCount && countsBindLoosely()) {
                parts = new ArrayList<>(List.of(Lexemes.repetition(cursor, Regex.sequence(parts))));
            } else {
                Regex body = parts.remove(parts.size() - 1);
                parts.add(isCount ? Lexemes.repetition(cursor, body) : Lexemes.postfix(cursor.next(), body));
            }
        }
        if (parts.isEmpty()) {
            throw new BadSyntax(
                    cursor.here(),
                    "expected a pattern here",
                    "put operators and blanks in quotes to match them; \"\" matches the empty string");
        }
        return Regex.sequence(parts);
    }

    private boolean countsBindLoosely() {
        return spec.settings().has(Setting.POSIX_COMPAT) || spec.settings().has(Setting.LEX_COMPAT);
    }

    /** An operand with the class operators that follow it. */
    private Regex atom() {
        Regex left = operand();
        while (peek() == '{' && (cursor.at("{-}") || cursor.at("{+}"))) {
            Span operator = cursor.file().span(cursor.offset(), cursor.offset() + 3);
            cursor.moveTo(operator.end());
            if (!(left instanceof Regex.Chars first)
                    || endsPattern(peek())
                    || !(operand() instanceof Regex.Chars second)) {
                throw new BadSyntax(operator, operator.text() + " needs a character class on each side");
            }
            left = new Regex.Chars(
                    operator.text().equals("{-}")
                            ? first.set().minus(second.set())
                            : first.set().union(second.set()));
        }
        return left;
    }

    private Regex operand() {
        return switch (peek()) {
            case '(' -> group();
            case '{' -> reference();
            case '"' -> string();
            case '.' -> {
                cursor.next();
                yield flags.dotAll() ? Regex.any() : new Regex.Chars(NEWLINE.complement());
            }
            default -> new Regex.Chars(characters.set(cursor, flags.caseless()));
        };
    }

    private Regex string() {
        Span quote = cursor.here();
        cursor.next();
        List<Regex> parts = new ArrayList<>();
        while (!cursor.skip("\"")) {
            if (Lexemes.isLineEnd(cursor.peek())) {
                throw new BadSyntax(quote, "this string has no closing quote", "to match a quote, write \\\"");
            }
            parts.add(new Regex.Chars(characters.literal(cursor, flags.caseless())));
        }
        return Regex.sequence(parts);
    }

    private Regex group() {
        Span open = cursor.here();
        nesting.enter(open);
        cursor.next();
        Flags outer = flags;
        if (cursor.skip("?")) {
            readFlags();
        }
        Regex inside = choice();
        if (peek() == '/') {
            throw nestedContext();
        } else if (peek() != ')') {
            throw new BadSyntax(
                    open,
                    "this '(' has no matching ')'",
                    Lexemes.isBlank(peek())
                                    && cursor.file()
                                            .lineSpan(open.line())
                                            .text()
                                            .matches(".*\\(.*\\s[^{]*\\).*")
                            ? "a blank ends the pattern; to match one, write \" \""
                            : "to match '(', write \\(");
        }
        flags = outer;
        cursor.next();
        nesting.leave();
        return inside;
    }

    private void readFlags() {
        boolean on = true;
        while (!cursor.skip(":")) {
            switch (cursor.peek()) {
                case 'i' -> flags = new Flags(on, flags.dotAll(), flags.extended());
                case 's' -> flags = new Flags(flags.caseless(), on, flags.extended());
                case 'x' -> flags = new Flags(flags.caseless(), flags.dotAll(), on);
                case '-' -> on = false;
                default -> throw Lexemes.unexpected(cursor, "the flags i, s or x and then ':', as in (?i:...)");
            }
            cursor.next();
        }
    }

    private Regex reference() {
        Span name = referenceAt(cursor)
                .orElseThrow(() -> new BadSyntax(
                        cursor.here(),
                        "expected a name or a count after '{'",
                        "put a blank before an action; to match '{', write \\{"));
        cursor.moveTo(name.end() + 1);
        Definition definition = definitions.use(name);
        Use use = new Use(name.text(), flags);
        Regex tree = trees.get(use);
        if (tree == null) {
            enter(definition, name, false);
            tree = choice();
            if (peek() != Cursor.END) {
                throw peek() == '/' ? nestedContext() : peek() == ')' ? unopened() : blankInDefinition();
            }
            leave();
            trees.put(use, tree);
        }
        return tree;
    }

    /** The name in the <code>{name}</code> that comes next. */
    static Optional<Span> referenceAt(Cursor cursor) {
        int start = cursor.offset();
        boolean opens = cursor.skip("{") && Lexemes.isNameStart(cursor.peek());
        Span name = cursor.skipWhile(Lexemes::isNamePart);
        boolean found = opens && cursor.at("}");
        cursor.moveTo(start);
        return found ? Optional.of(name) : Optional.empty();
    }

    private void enter(Definition definition, Span use, boolean pasted) {
        nesting.enter(use);
        definitions.enter(definition);
        detours.push(new Detour(definition, cursor.offset(), pasted));
        cursor.moveTo(definition.text().start());
    }

    private void leave() {
        Detour detour = detours.pop();
        cursor.moveTo(detour.resume());
        definitions.leave(detour.definition());
        nesting.leave();
    }

    /** The next character that means something, or the end of the definition that is being read as a group. */
    private int peek() {
        while (true) {
            if (atDefinitionEnd()) {
                if (!detours.element().pasted()) {
                    return Cursor.END;
                }
                leave();
            } else if (cursor.at("(?#")) {
                skipComment();
            } else if (flags.extended() && (Character.isWhitespace(cursor.peek()) || cursor.at("/*"))) {
                cursor.codeToken();
            } else if (!paste()) {
                return cursor.peek();
            }
        }
    }

    /** A comment after a definition is no part of it. */
    private boolean atDefinitionEnd() {
        if (detours.isEmpty()) {
            return false;
        }
        int end = detours.element().definition().text().end();
        if (cursor.offset() >= end) {
            return true;
        }
        Span rest = cursor.file().span(cursor.offset(), end);
        boolean atComment = Lexemes.isBlank(cursor.peek()) && rest.text().matches("(?s)\\s+(//.*|/\\*.*\\*/)");
        if (atComment) {
            cursor.markComment(rest);
        }
        return atComment;
    }

    /** The definitions that no rule has used mean as little as comments do. */
    void ignoreUnused(Cursor at) {
        definitions.unused().forEach(unused -> at.markComment(unused.text()));
    }

    private void skipComment() {
        Span open = cursor.here();
        cursor.skipWhile(c -> c != ')');
        if (!cursor.skip(")")) {
            cursor.moveTo(open.end());
            throw new BadSyntax(open, "this comment has no closing ')'");
        }
        cursor.markComment(cursor.from(open.start()));
    }

    private boolean paste() {
        Optional<Span> name = cursor.at("{") ? referenceAt(cursor) : Optional.empty();
        if (name.isEmpty()) {
            return false;
        }
        Definition definition = definitions.use(name.get());
        String text = definition.text().text();
        boolean anchored = text.startsWith("^") || (text.endsWith("$") && !text.endsWith("\\$"));
        if (!anchored && !spec.settings().has(Setting.LEX_COMPAT)) {
            return false;
        }
        pastedLength += text.length();
        if (pastedLength > MOST_PASTED) {
            throw new BadSyntax(name.get(), "the definitions in this pattern expand to too much text");
        }
        cursor.moveTo(name.get().end() + 1);
        enter(definition, name.get(), true);
        return true;
    }

    /** {@code $} is an anchor only as the last character of a whole pattern. */
    private boolean atEndAnchor() {
        if (cursor.peek() != '$' || flags.extended()) {
            return false;
        }
        int after = cursor.offset() + 1;
        for (Detour detour : detours) {
            if (!detour.pasted() || after < detour.definition().text().end()) {
                return false;
            }
            after = detour.resume();
        }
        return endsPattern(cursor.peek(after - cursor.offset()));
    }

    private static boolean endsPattern(int c) {
        return Lexemes.isBlank(c) || Lexemes.isLineEnd(c);
    }

    private BadSyntax unopened() {
        return new BadSyntax(cursor.here(), "this ')' closes nothing", "to match it, write \\)");
    }

    private BadSyntax nestedContext() {
        return new BadSyntax(
                cursor.here(), "trailing context cannot be in a group or a definition", "to match '/', write \\/");
    }

    private BadSyntax blankInDefinition() {
        return new BadSyntax(cursor.here(), "a blank ends the pattern of this definition", "to match one, write \" \"");
    }
}
