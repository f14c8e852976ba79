package org.yaccoon.lex.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.yaccoon.lex.automaton.ScannerAutomaton;
import org.yaccoon.runtime.ScanBuffer;
import org.yaccoon.runtime.ScanTables;

/**
 * Writes {@code yymatch}, which finds the next token and returns its rule. Its body is a nest of labelled blocks, and a
 * state leaves the one whose label says how the scan has ended.
 */
final class MatchMethod {
    /** The loop over tokens, which goes round only for those that are skipped. */
    static final String SCAN = "scan";

    /** The scan goes on in the tables, from {@code state}. */
    static final String TABLE = "table";

    /** The state does not accept, so the token ends at {@code mark}. */
    static final String STUCK = "stuck";

    /** The token ends at {@code p}, unless the scan stopped only because it met a surrogate. */
    static final String STOPPED = "stopped";

    /** As {@link #STOPPED}, for a token that is skipped. */
    static final String SKIP = "skip";

    /** The token ends at {@code p}. */
    static final String FOUND = "found";

    /** The runtime must match this token. */
    static final String GENERAL = "general";

    private static final String AT_SURROGATE = "java.lang.Character.isSurrogate(b[p])";
    private static final int BYTES_PER_CONDITION = 30;

    /** The start states of one condition. */
    private record Start(int withinLine, int atLineStart) {
        Stream<Integer> states() {
            return Stream.of(withinLine, atLineStart).distinct();
        }
    }

    private final ScannerAutomaton automaton;
    private final TableLayout layout;
    private final Conditions conditions;
    private final CharTests tests;
    private final Labels labels = new Labels();
    private final boolean unbounded;

    MatchMethod(ScannerAutomaton automaton, TableLayout layout, Conditions conditions) {
        this.automaton = automaton;
        this.layout = layout;
        this.conditions = conditions;
        this.tests = new CharTests(layout);
        this.unbounded = automaton.backsUpWithoutBound();
    }

    /** Spends at most {@code budget} bytes of bytecode on direct code. {@code prologue} comes before a general match. */
    void addTo(TypeSpec.Builder type, int budget, IntPredicate isSkipped, CodeBlock prologue) {
        List<Integer> starts = conditions.groups(this::start).keySet().stream()
                .flatMap(Start::states)
                .toList();
        DirectPlan plan = new DirectPlan(automaton.dfa(), starts, budget - BYTES_PER_CONDITION * conditions.count());
        CodeBlock code = plan.isEmpty()
                ? CodeBlock.of("state = yystart();\n")
                : new DirectCode(plan, layout, tests, labels, isSkipped).write(this::chooseStart);
        boolean usesTable = plan.isEmpty() || labels.isUsed(TABLE);
        code = withEndings(code, usesTable);
        type.addFields(tests.fields());
        type.addMethod(MethodSpec.methodBuilder("yymatch")
                .addJavadoc("Finds the next token and returns its rule: 0 if none matches, -1 at the end of input.\n")
                .addModifiers(Modifier.PRIVATE)
                .returns(int.class)
                .addException(IOException.class)
                .addStatement("$T in = yybuffer", ScanBuffer.class)
                .addCode("char[] b = in.chars;\nint p = in.end;\n")
                .beginControlFlow("$L: for (;;)", SCAN)
                .addCode("int start = p;\nint mark = p;\nint rule = 0;\n")
                .addCode(plan.isEmpty() ? "" : "char c;\n")
                .addCode(usesTable ? "int state;\n" : "")
                .addCode(Labels.block(GENERAL, code))
                .addCode("in.end = start;\n$Lreturn YY_TABLES.match(in, yystart());\n", prologue)
                .endControlFlow()
                .build());
        type.addMethod(MethodSpec.methodBuilder("yystart")
                .addModifiers(Modifier.PRIVATE)
                .returns(int.class)
                .addCode(chooseStart(state -> CodeBlock.of("return $L;\n", layout.row(state))))
                .build());
    }

    private Start start(int condition) {
        return new Start(automaton.start(condition, false), automaton.start(condition, true));
    }

    private CodeBlock chooseStart(IntFunction<CodeBlock> enter) {
        return conditions.choose(this::start, start -> {
            CodeBlock.Builder code = CodeBlock.builder();
            if (start.atLineStart() != start.withinLine()) {
                code.add(Labels.when("yybuffer.atLineStart", enter.apply(start.atLineStart())));
            }
            return code.add(enter.apply(start.withinLine())).build();
        });
    }

    /** Wraps the states in the blocks that they leave, from the inside out, each followed by its ending. */
    private CodeBlock withEndings(CodeBlock states, boolean usesTable) {
        CodeBlock code = states;
        if (usesTable) {
            code = after(TABLE, code, tableLoop());
        }
        if (usesTable || labels.isUsed(STUCK)) {
            String farBack = unbounded ? " || p - mark > " + ScanTables.FURTHEST_BACK : "";
            code = after(
                    STUCK,
                    code,
                    CodeBlock.of(
                            "$Lp = mark;\n$L",
                            giveUpIf("rule <= 0" + farBack + " || " + AT_SURROGATE),
                            labels.breakTo(FOUND)));
        }
        if (labels.isUsed(SKIP)) {
            code = after(SKIP, code, CodeBlock.of("$Lcontinue $L;\n", giveUpIf(AT_SURROGATE), SCAN));
        }
        if (labels.isUsed(STOPPED)) {
            code = after(STOPPED, code, giveUpIf(AT_SURROGATE));
        }
        if (labels.isUsed(STOPPED) || labels.isUsed(FOUND)) {
            code = after(FOUND, code, CodeBlock.of("in.start = start;\nin.end = p;\nreturn rule;\n"));
        }
        return unbounded ? CodeBlock.of("$L$L", giveUpIf("p < in.careful"), code) : code;
    }

    private CodeBlock after(String label, CodeBlock inside, CodeBlock ending) {
        return (labels.isUsed(label) ? Labels.block(label, inside) : inside)
                .toBuilder().add(ending).build();
    }

    private CodeBlock giveUpIf(String test) {
        return Labels.when(test, labels.breakTo(GENERAL));
    }

    /** The inner loop runs while the state stays the same, so its loads do not wait for one another. */
    private static CodeBlock tableLoop() {
        return CodeBlock.of("""
                for (;;) {
                  int next = YY_NEXT[state + YY_COLUMN[b[p]]];
                  while (next == state && ++p < b.length) {
                    next = YY_NEXT[state + YY_COLUMN[b[p]]];
                  }
                  if (YY_NEXT[state] != 0) {
                    rule = YY_NEXT[state];
                    mark = p;
                  }
                  if (next == 0) {
                    break;
                  }
                  state = next;
                  p++;
                }
                """);
    }
}
