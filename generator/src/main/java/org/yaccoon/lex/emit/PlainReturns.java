package org.yaccoon.lex.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaccoon.codegen.Splicer;
import org.yaccoon.lex.syntax.ScannerSpec;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.Span;

/**
 * The actions that only return a constant token or their first character. They become entries of a table, because a load
 * is cheaper than a second jump that the processor must predict for each token.
 */
final class PlainReturns {
    /** Matches the words of an action, with a space after each. */
    private static final Pattern RETURN = Pattern.compile("(?:\\{ )?return (?:\\( (.+) \\)|(.+)) ; (?:} )?");

    private static final Pattern POSITIVE = Pattern.compile("[1-9]\\d{0,8}|'([ -\\[\\]-~]|\\\\[nrtf'\\\\])'");

    /** Fewer are not worth the test, and more would crowd the class's initializer. */
    private static final int FEWEST = 4;

    private static final int MOST_RULES = 2_000;

    private static final String FIRST_CHARACTER = "-1";

    private final ScannerSpec spec;
    private final Map<Span, String> entries = new HashMap<>();

    PlainReturns(ScannerSpec spec, Face face) {
        this.spec = spec;
        for (ScannerSpec.Rule rule : spec.rules()) {
            if (face.trace(rule.action(), false).isEmpty()) {
                entry(rule.action(), face).ifPresent(entry -> entries.put(rule.action(), entry));
            }
        }
        if (entries.size() < FEWEST
                || spec.ruleCount() > MOST_RULES
                || !face.returnType().text().equals("int")) {
            entries.clear();
        }
    }

    private static Optional<String> entry(Span action, Face face) {
        String words = CodeTokens.of(action).stream().map(CodeToken::text).collect(Collectors.joining(" ", "", " "));
        Matcher matcher = RETURN.matcher(words);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String value = matcher.group(matcher.group(1) != null ? 1 : 2);
        if (value.equals("yycharat ( 0 )")) {
            return Optional.of(FIRST_CHARACTER);
        }
        return POSITIVE.matcher(value).matches() || face.isToken(value) ? Optional.of(value) : Optional.empty();
    }

    boolean covers(Span action) {
        return entries.containsKey(action);
    }

    /** Adds the table, and gives the statements that return from it. They come before the other actions. */
    CodeBlock addTo(TypeSpec.Builder type) {
        if (entries.isEmpty()) {
            return CodeBlock.of("");
        }
        CodeBlock.Builder table = CodeBlock.builder().add("{\n$>0,\n");
        for (ScannerSpec.Rule rule : spec.rules()) {
            String entry = entries.get(rule.action());
            table.add("$L\n", entry == null ? "0," : entry + "," + Splicer.mark(rule.action()));
        }
        spec.endRules().forEach(rule -> table.add("0,\n"));
        type.addField(TableLayout.constant(int[].class, "YY_RETURN")
                .addJavadoc("For each rule, the token that its action returns: -1 for its first character, and 0 if"
                        + " the action does more.\n")
                .initializer(table.add("$<}").build())
                .build());
        String token = entries.containsValue(FIRST_CHARACTER) ? "yytoken > 0 ? yytoken : yycharat(0)" : "yytoken";
        // The block keeps the variable from hiding one of the spec's own from the actions.
        return CodeBlock.of(
                "{\n$>int yytoken = YY_RETURN[yyrule];\n$L$<}\n",
                Labels.when("yytoken != 0", CodeBlock.of("return $L;\n", token)));
    }
}
