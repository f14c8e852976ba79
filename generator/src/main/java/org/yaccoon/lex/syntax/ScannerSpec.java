package org.yaccoon.lex.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/**
 * A scanner as its file describes it. Start conditions are numbered by their place in the list, the initial one first.
 *
 * @param includes the files that {@code %include} brought in
 */
public record ScannerSpec(
        SourceFile file,
        ScannerDialect dialect,
        Settings settings,
        Limits limits,
        List<Condition> conditions,
        List<Rule> rules,
        List<EndRule> endRules,
        List<SourceFile> includes) {

    /** A start condition. Rules that name no condition apply in all that are not exclusive. */
    public record Condition(String name, boolean exclusive, Span span) {}

    /** Rules that share an action through {@code |} hold the same span. With no action, the span is empty. */
    public record Rule(Span span, RulePattern pattern, Set<Integer> conditions, Span action) {}

    /** An {@code <<EOF>>} rule. No two have a condition in common. */
    public record EndRule(Span span, Set<Integer> conditions, Span action) {}

    /** Every pattern counts, {@code <<EOF>>} too. */
    public int ruleCount() {
        return rules.size() + endRules.size();
    }

    /** The code that runs inside the scanning method. */
    public List<Span> actions() {
        return Stream.of(
                        rules.stream().map(Rule::action),
                        endRules.stream().map(EndRule::action),
                        settings.all(Setting.PRE_ACTION).stream(),
                        settings.all(Setting.POST_ACTION).stream())
                .flatMap(spans -> spans)
                .distinct()
                .toList();
    }

    /** The default rule of Lex, and of JFlex's {@code %standalone}, takes one character and so beats an empty match. */
    public boolean takesEmptyMatches() {
        return dialect == ScannerDialect.JFLEX && !settings.has(Setting.MAIN);
    }

    /** Whether it is an error if the pattern before a trailing context can match the empty string. */
    public boolean forbidsEmptyHeads() {
        return dialect == ScannerDialect.JFLEX;
    }

    /** Whether an action can pass its match on to the next best rule. */
    public boolean rejects() {
        return dialect == ScannerDialect.LEX
                && actions().stream()
                        .filter(action -> action.text().contains("REJECT")
                                || action.text().contains("yyreject"))
                        .flatMap(action -> LexStatement.in(CodeTokens.of(action)).stream())
                        .anyMatch(statement -> statement.kind() == LexStatement.Kind.REJECT);
    }
}
