package org.yaccoon.lex.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.regex.CodePointSet;
import org.yaccoon.lex.regex.Regex;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.lex.syntax.Definitions.Definition;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.Span;

/**
 * Parses JFlex's patterns by recursive descent. White space and comments mean nothing in them, so a pattern ends where
 * nothing can continue it.
 *
 * <p>A macro is parsed twice: where it stands, to find its end, and again when first used, by which time the macros and
 * options that it depends on are known.
 */
final class JflexPatterns {
    private static final CodePointSet LINE_ENDS = CodePointSet.of('\n', 0x0B, '\f', '\r', 0x85, 0x2028, 0x2029);
    private static final Regex LINE_END = Regex.choice(List.of(
            new Regex.Chars(LINE_ENDS),
            Regex.sequence(List.of(new Regex.Chars(CodePointSet.of('\r')), new Regex.Chars(CodePointSet.of('\n'))))));

    /** A macro goes on in the next line if that begins with one of these. */
    private static final String CONTINUERS = "|\"!~()*+?$^.[/{\\";

    private final SpecBuilder spec;
    private final Definitions definitions = new Definitions();
    private final Map<String, Regex> trees = new HashMap<>();
    private final Nesting nesting;
    private JflexCharacters characters;
    private Cursor cursor;
    private boolean skimming;
    private boolean inMacro;
    private int groups;

    JflexPatterns(SpecBuilder spec) {
        this.spec = spec;
        this.nesting = new Nesting(spec);
        this.characters = new JflexCharacters(spec, nesting, this::macroClass);
        this.cursor = new Cursor(spec.file());
    }

    /** Reads the pattern after the {@code =} of a macro. A later macro replaces an earlier one of its name. */
    void define(Span name, Cursor at) {
        begin(at, true);
        int start = cursor.offset();
        // Even a macro with an error in it counts as defined, so that its uses add no more errors.
        definitions.put(name, cursor.from(start));
        trees.put(name.text(), Regex.any());
        macroBody();
        trees.remove(name.text());
    }

    /** Forgets the sets that were looked up before all options were known. */
    void endDeclarations() {
        characters = new JflexCharacters(spec, nesting, this::macroClass);
    }

    RulePattern rule(Cursor at) {
        begin(at, false);
        boolean atLineStart = peekOperand() == '^' && cursor.skip("^");
        Regex head = choice();
        List<Regex> tail = new ArrayList<>();
        if (peekOperator() == '/') {
            cursor.next();
            tail.add(choice());
        }
        if (peekOperator() == '$') {
            cursor.next();
            tail.add(LINE_END);
        }
        checkEnd();
        return RulePattern.of(atLineStart, head, tail, tail.size() == 1 && isChoiceOfStrings(tail.get(0)));
    }

    /** Such a context takes all that it can, so that {@code $} never leaves the CR of a CRLF in the token. */
    private static boolean isChoiceOfStrings(Regex tail) {
        return tail instanceof Regex.Choice choice
                && choice.options().stream()
                        .flatMap(option ->
                                option instanceof Regex.Sequence string ? string.parts().stream() : Stream.of(option))
                        .allMatch(Regex.Chars.class::isInstance);
    }

    /** Warns of the macros that no rule uses, and reports the errors in them. */
    void checkUnused() {
        for (Definition unused : definitions.unused()) {
            String message = "macro '" + unused.name().text() + "' is never used";
            spec.warn(Setting.QUIET_UNUSED, Diagnostic.warning(unused.name(), message));
            try {
                begin(cursor, false);
                macro(unused.name());
            } catch (BadSyntax bad) {
                spec.report(bad.diagnostic());
            }
        }
    }

    private void begin(Cursor at, boolean skim) {
        cursor = at;
        skimming = skim;
        inMacro = skim;
        groups = 0;
        nesting.reset();
        definitions.reset();
    }

    private Regex macroBody() {
        Regex body = choice();
        checkEnd();
        return body;
    }

    private void checkEnd() {
        int c = peekOperator();
        if (c == ')') {
            throw new BadSyntax(cursor.here(), "this ')' closes nothing", "to match it, write \\)");
        } else if (c == '/' || c == '$' || c == '^') {
            throw misplacedAnchor();
        }
    }

    private BadSyntax misplacedAnchor() {
        String symbol = cursor.here().text();
        String where =
                symbol.equals("^") ? "at the start" : symbol.equals("$") ? "at the end" : "once, at the top level";
        return new BadSyntax(
                cursor.here(),
                "'" + symbol + "' can stand only " + where + " of a rule",
                "to match it, write \\" + symbol);
    }

    private Regex choice() {
        List<Regex> options = new ArrayList<>(List.of(sequence()));
        while (peekOperator() == '|' && (inMacro || groups > 0 || !atSharedAction(cursor))) {
            cursor.next();
            options.add(sequence());
        }
        return Regex.choice(options);
    }

    /** Whether a {@code |} that ends its line comes next. */
    static boolean atSharedAction(Cursor cursor) {
        int ahead = 1;
        while (Lexemes.isBlank(cursor.peek(ahead))) {
            ahead++;
        }
        return cursor.at("|") && Lexemes.isLineEnd(cursor.peek(ahead));
    }

    private Regex sequence() {
        List<Regex> parts = new ArrayList<>(List.of(prefixed()));
        for (int c = peekOperator(); c != Cursor.END && "|)/$^".indexOf(c) < 0 && !atAction(); c = peekOperator()) {
            parts.add(prefixed());
        }
        return Regex.sequence(parts);
    }

    private Regex prefixed() {
        int operator = peekOperand();
        if (operator != '!' && operator != '~') {
            return repeated();
        }
        nesting.enter(cursor.here());
        cursor.next();
        Regex body = prefixed();
        nesting.leave();
        return operator == '!' ? new Regex.Complement(body) : Regex.upTo(body);
    }

    private Regex repeated() {
        Regex body = atom();
        for (int c = peekOperator(); c == '*' || c == '+' || c == '?' || atCount(); c = peekOperator()) {
            body = c == '{' ? Lexemes.repetition(cursor, body) : Lexemes.postfix(cursor.next(), body);
        }
        return body;
    }

    private Regex atom() {
        Optional<Span> macro = readReference(cursor);
        if (macro.isPresent()) {
            return macro(macro.get());
        } else if (JflexCharacters.atClass(cursor)) {
            return new Regex.Chars(characters.readClass(cursor));
        } else if (cursor.skip("\\R")) {
            return LINE_END;
        } else if (cursor.skip(".")) {
            CodePointSet ends =
                    spec.settings().has(Setting.LEGACY_DOT) || spec.settings().has(Setting.JLEX)
                            ? CodePointSet.of('\n')
                            : LINE_ENDS;
            return new Regex.Chars(ends.union(CodePointSet.SURROGATES).complement());
        }
        String symbol = cursor.here().text();
        return switch (cursor.peek()) {
            case '(' -> group();
            case '"' -> literal(JflexCharacters.string(cursor));
            case '*', '+', '?' ->
                throw new BadSyntax(
                        cursor.here(), "'" + symbol + "' has nothing to repeat", "to match it, write \\" + symbol);
            case '^', '$', '/' -> throw misplacedAnchor();
            case Cursor.END, '|', ')', '{' -> throw new BadSyntax(cursor.here(), "expected a pattern here");
            default -> {
                spec.checkBare(cursor);
                yield literal(JflexCharacters.characters(cursor));
            }
        };
    }

    private Regex literal(List<Integer> codePoints) {
        return Regex.sequence(codePoints.stream()
                .<Regex>map(c -> new Regex.Chars(skimming ? CodePointSet.ALL : characters.folded(CodePointSet.of(c))))
                .toList());
    }

    private Regex group() {
        Span open = cursor.here();
        nesting.enter(open);
        cursor.next();
        groups++;
        Regex inside = choice();
        int next = peekOperator();
        if (next == '/' || next == '$' || next == '^') {
            throw misplacedAnchor();
        } else if (!cursor.skip(")")) {
            throw new BadSyntax(open, "this '(' has no matching ')'", "to match '(', write \\(");
        }
        groups--;
        nesting.leave();
        return inside;
    }

    private Regex macro(Span name) {
        if (skimming) {
            return Regex.any();
        }
        Definition definition = definitions.use(name);
        Regex tree = trees.get(name.text());
        if (tree == null) {
            nesting.enter(name);
            definitions.enter(definition);
            tree = parse(definition.text());
            definitions.leave(definition);
            nesting.leave();
            trees.put(name.text(), tree);
        }
        return tree;
    }

    private Regex parse(Span macroStart) {
        Cursor outer = cursor;
        boolean outerInMacro = inMacro;
        int outerGroups = groups;
        cursor = new Cursor(macroStart.file());
        cursor.moveTo(macroStart.start());
        inMacro = true;
        groups = 0;
        Regex tree = macroBody();
        cursor = outer;
        inMacro = outerInMacro;
        groups = outerGroups;
        return tree;
    }

    private CodePointSet macroClass(Span name) {
        if (macro(name) instanceof Regex.Chars chars) {
            return chars.set();
        }
        throw new BadSyntax(name, "'" + name.text() + "' is not a character class, so it cannot stand in one");
    }

    /** Moves over the <code>{name}</code> that comes next, if one does, and returns the name. */
    static Optional<Span> readReference(Cursor cursor) {
        int start = cursor.offset();
        if (cursor.skip("{")) {
            cursor.skipWhile(Lexemes::isBlank);
            boolean named = Lexemes.isNameStart(cursor.peek());
            Span name = cursor.skipWhile(c -> c != '-' && Lexemes.isNamePart(c));
            cursor.skipWhile(Lexemes::isBlank);
            if (named && cursor.skip("}")) {
                return Optional.of(name);
            }
        }
        cursor.moveTo(start);
        return Optional.empty();
    }

    /** Whether a brace comes next that begins code or a group of rules. */
    static boolean atBlock(Cursor cursor) {
        int start = cursor.offset();
        boolean isBlock = cursor.at("{") && readReference(cursor).isEmpty();
        cursor.moveTo(start);
        return isBlock;
    }

    private boolean atAction() {
        return atBlock(cursor) && !atCount();
    }

    private boolean atCount() {
        int ahead = 1;
        while (Lexemes.isBlank(cursor.peek(ahead))) {
            ahead++;
        }
        return cursor.at("{") && Lexemes.isDigit(cursor.peek(ahead));
    }

    /** The next character, where the pattern cannot end. */
    private int peekOperand() {
        skipSpace(cursor);
        return cursor.peek();
    }

    /** The next character, where the pattern may end. If it ends with its line, the cursor stays in that line. */
    private int peekOperator() {
        int start = cursor.offset();
        skipSpace(cursor);
        boolean newLine = cursor.offset() > start && cursor.from(start).text().contains("\n");
        boolean declaration = cursor.at("%") || (inMacro && groups == 0) || atMacroDefinition();
        if (newLine && declaration && CONTINUERS.indexOf(cursor.peek()) < 0) {
            cursor.moveTo(start);
            return Cursor.END;
        }
        return cursor.peek();
    }

    private boolean atMacroDefinition() {
        int start = cursor.offset();
        boolean named = inMacro && !cursor.skipWhile(Lexemes::isNamePart).text().isEmpty();
        cursor.skipWhile(Lexemes::isBlank);
        boolean found = named && cursor.at("=");
        cursor.moveTo(start);
        return found;
    }

    /** Moves over white space and comments, which nest. */
    static void skipSpace(Cursor cursor) {
        cursor.skipWhile(c -> Lexemes.isBlank(c) || c == '\n');
        while (Lexemes.atComment(cursor)) {
            int start = cursor.offset();
            if (cursor.at("//")) {
                cursor.restOfLine();
            } else {
                int depth = 0;
                do {
                    if (cursor.skip("/*")) {
                        depth++;
                    } else if (cursor.skip("*/")) {
                        depth--;
                    } else if (cursor.next() == Cursor.END) {
                        throw Lexemes.unclosedComment(cursor.from(start));
                    }
                } while (depth > 0);
            }
            cursor.markComment(cursor.from(start));
            cursor.skipWhile(c -> Lexemes.isBlank(c) || c == '\n');
        }
    }
}
