package org.yaccoon.lex.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.lex.syntax.ScannerSpec.Condition;
import org.yaccoon.lex.syntax.ScannerSpec.EndRule;
import org.yaccoon.lex.syntax.ScannerSpec.Rule;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Gathers a spec as it is read, by the rules that both layouts share: start conditions, scopes and shared actions. */
final class SpecBuilder {
    private record Scope(Span brace, Set<Integer> conditions) {}

    private final SourceFile file;
    private final ScannerDialect dialect;
    private final Limits limits;
    private final Diagnostics diagnostics;
    private final Settings settings = new Settings();
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<String, Integer> conditionNumbers = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<EndRule> endRules = new ArrayList<>();
    private final List<SourceFile> includes = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** The rules since the last action, each as what to do once its action is known. */
    private final List<Consumer<Span>> awaitingAction = new ArrayList<>();

    /** The conditions in which a rule that lists none applies. */
    private final Set<Integer> inclusive = new HashSet<>();

    private long entries;
    private Optional<Span> lastBar = Optional.empty();

    SpecBuilder(SourceFile file, ScannerDialect dialect, Limits limits, Diagnostics diagnostics) {
        this.file = file;
        this.dialect = dialect;
        this.limits = limits;
        this.diagnostics = diagnostics;
        declare(new Condition(dialect == ScannerDialect.JFLEX ? "YYINITIAL" : "INITIAL", false, file.span(0, 0)));
    }

    SourceFile file() {
        return file;
    }

    ScannerDialect dialect() {
        return dialect;
    }

    /** The reader's limits, with those that the options so far have changed. */
    Limits limits() {
        return new Limits(
                limit(Setting.MAX_NESTING, limits.nesting(), Limits.MOST.nesting()),
                limit(Setting.MAX_NFA_STATES, limits.nfaStates(), Limits.MOST.nfaStates()),
                limit(Setting.MAX_DFA_STATES, limits.dfaStates(), Limits.MOST.dfaStates()));
    }

    /** The value of an option that sets a limit. */
    int limit(Setting setting, int usual, int most) {
        Optional<Span> value = settings.last(setting);
        int given = value.map(Span::text)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .orElse(0);
        if (value.isPresent() && (given < 1 || given > most)) {
            diagnostics.error(value.get(), "expected a number from 1 to " + most);
        }
        return given < 1 || given > most ? usual : given;
    }

    Settings settings() {
        return settings;
    }

    void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    void warn(Setting silencer, Diagnostic warning) {
        if (!settings.has(silencer)) {
            diagnostics.add(warning);
        }
    }

    /** Comes before a character that stands in a pattern with no quotes, brackets or backslash. */
    void checkBare(Cursor cursor) {
        if (Characters.isLookAlike(cursor.peek())) {
            warn(Setting.QUIET_OTHERS, Characters.inPattern(cursor.here()));
        }
    }

    void addInclude(SourceFile included) {
        includes.add(included);
    }

    /** Reads the names after {@code %s} or {@code %x}, to the end of the line. */
    void readConditions(Cursor cursor, boolean exclusive) {
        do {
            cursor.skipWhile(c -> Lexemes.isBlank(c) || c == ',');
            Span name = Lexemes.name(cursor, "the name of a start condition");
            declare(new Condition(name.text(), exclusive, name));
            cursor.skipWhile(c -> Lexemes.isBlank(c) || c == ',' || c == ';');
        } while (!Lexemes.skipToLineEnd(cursor));
    }

    private void declare(Condition condition) {
        Integer earlier = conditionNumbers.putIfAbsent(condition.name(), conditions.size());
        if (earlier == null) {
            inclusive.addAll(condition.exclusive() ? Set.of() : Set.of(conditions.size()));
            conditions.add(condition);
        } else if (conditions.get(earlier).exclusive() != condition.exclusive()) {
            diagnostics.error(
                    condition.span(), "start condition '" + condition.name() + "' is both inclusive and exclusive");
        } else if (earlier > 0) {
            String message = "start condition '" + condition.name() + "' is declared twice";
            warn(Setting.QUIET_OTHERS, Diagnostic.warning(condition.span(), message));
        }
    }

    /** Reads {@code <A,B>} or {@code <*>} if one comes next, and adds the conditions of the enclosing scopes. */
    Set<Integer> readConditionList(Cursor cursor) {
        Set<Integer> listed =
                new TreeSet<>(scopes.isEmpty() ? Set.of() : scopes.peek().conditions());
        if (!atConditionList(cursor)) {
            return listed;
        }
        Span open = cursor.here();
        do {
            cursor.next();
            cursor.skipWhile(Character::isWhitespace);
            if (cursor.skip("*")) {
                listed.addAll(allConditions());
            } else if (Lexemes.isNameStart(cursor.peek())) {
                listed.add(conditionNumber(Lexemes.name(cursor, "a start condition")));
            } else {
                throw new BadSyntax(open, "expected start conditions after '<'", "to match '<', write \"<\"");
            }
            cursor.skipWhile(Character::isWhitespace);
        } while (cursor.at(","));
        if (!cursor.skip(">")) {
            cursor.moveTo(open.end());
            throw new BadSyntax(open, "this list of start conditions has no '>'", "to match '<', write \"<\"");
        }
        return listed;
    }

    static boolean atConditionList(Cursor cursor) {
        return cursor.at("<") && !cursor.at("<<EOF>>");
    }

    private int conditionNumber(Span name) {
        Integer number = conditionNumbers.get(name.text());
        if (number != null) {
            return number;
        }
        Diagnostic error = Diagnostic.error(name, "start condition '" + name.text() + "' is not declared");
        Diagnostic suggested = error.suggest(name.text(), conditionNumbers.keySet());
        report(suggested.equals(error) ? error.fix("declare it before the rules: %x " + name.text()) : suggested);
        return 0;
    }

    private Set<Integer> allConditions() {
        return new TreeSet<>(conditionNumbers.values());
    }

    void openScope(Span brace, Set<Integer> listed) {
        countEntries(brace, listed);
        scopes.push(new Scope(brace, listed));
    }

    void closeScope(Span brace) {
        if (scopes.poll() == null) {
            report(Diagnostic.error(brace, "this '}' closes nothing").fix("to match it, write \"}\""));
        }
    }

    boolean inScope() {
        return !scopes.isEmpty();
    }

    void addRule(Span span, RulePattern pattern, Set<Integer> listed) {
        Set<Integer> active = Set.copyOf(listed.isEmpty() ? inclusive : listed);
        countEntries(span, active);
        awaitingAction.add(action -> rules.add(new Rule(span, pattern, active, action)));
    }

    /** Each start condition has a way into each of its rules, and those are part of the NFA. */
    private void countEntries(Span place, Set<Integer> active) {
        entries += active.size();
        int limit = limits().nfaStates();
        if (entries > limit) {
            diagnostics.addLast(Diagnostic.error(
                            place,
                            String.format(
                                    Locale.ROOT,
                                    "in all its start conditions, this rule takes the NFA past %,d states",
                                    limit))
                    .fix("declare conditions with %x, or raise the option max-nfa-states"));
        }
    }

    void addEndRule(Span span, Set<Integer> listed) {
        countEntries(span, listed);
        awaitingAction.add(action -> endRules.add(new EndRule(span, listed, action)));
    }

    /** Gives an action to the last rule, and to those before it that have {@code |} for theirs. */
    void addAction(Span action) {
        awaitingAction.forEach(rule -> rule.accept(action));
        awaitingAction.clear();
        lastBar = Optional.empty();
    }

    void shareNextAction(Span bar) {
        lastBar = Optional.of(bar);
    }

    ScannerSpec build() {
        lastBar.ifPresent(bar -> diagnostics.error(bar, "'|' shares the action of the next rule, but none follows"));
        scopes.forEach(scope -> diagnostics.error(scope.brace(), "this group of rules has no closing '}'"));
        return new ScannerSpec(
                file,
                dialect,
                settings,
                limits(),
                List.copyOf(conditions),
                List.copyOf(rules),
                resolvedEndRules(),
                List.copyOf(includes));
    }

    /** A condition takes the first end rule that names it, and failing that the first one that names none. */
    private List<EndRule> resolvedEndRules() {
        Set<Integer> open = allConditions();
        List<EndRule> resolved = new ArrayList<>(endRules);
        for (boolean bare : List.of(false, true)) {
            for (int i = 0; i < endRules.size(); i++) {
                EndRule rule = endRules.get(i);
                if (rule.conditions().isEmpty() == bare) {
                    Set<Integer> taken = new TreeSet<>(bare ? open : rule.conditions());
                    taken.retainAll(open);
                    open.removeAll(taken);
                    resolved.set(i, new EndRule(rule.span(), taken, rule.action()));
                    if (taken.isEmpty()) {
                        String message = "this rule can never match: its start conditions have other <<EOF>> rules";
                        warn(Setting.QUIET_NEVER_MATCH, Diagnostic.warning(rule.span(), message));
                    }
                }
            }
        }
        return List.copyOf(resolved);
    }
}
