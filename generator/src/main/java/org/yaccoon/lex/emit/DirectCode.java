package org.yaccoon.lex.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.yaccoon.codegen.JavaText;
import org.yaccoon.lex.emit.DirectState.Edge;
import org.yaccoon.lex.regex.CodePointSet;

/**
 * Writes the states of a {@link DirectPlan} as nested Java. The code of a state begins with {@code p} at the next
 * character, and every path through it ends in a jump. {@link MatchMethod} declares the variables and the outer labels.
 */
final class DirectCode {
    private static final int LONGEST_COMMENT = 50;

    private final DirectPlan plan;
    private final TableLayout layout;
    private final CharTests tests;
    private final Labels labels;
    private final IntPredicate isSkipped;

    /** {@code isSkipped} says of a rule, counted from 1, whether its tokens are simply passed over. */
    DirectCode(DirectPlan plan, TableLayout layout, CharTests tests, Labels labels, IntPredicate isSkipped) {
        this.plan = plan;
        this.layout = layout;
        this.tests = tests;
        this.labels = labels;
        this.isSkipped = isSkipped;
    }

    /** All the code, given how to choose among jumps to the start states. */
    CodeBlock write(Function<IntFunction<CodeBlock>, CodeBlock> chooseStart) {
        return withJoins(DirectPlan.ROOT, chooseStart.apply(start -> jump(DirectPlan.ROOT, start)));
    }

    /** A state, and all the states that it dominates. */
    private CodeBlock tree(int id) {
        CodeBlock code = withJoins(id, state(plan.state(id)));
        if (!plan.isLoopHead(id)) {
            return code;
        }
        return CodeBlock.builder()
                .beginControlFlow("again$L: for (;;)", id)
                .add(code)
                .endControlFlow()
                .build();
    }

    private CodeBlock withJoins(int id, CodeBlock own) {
        CodeBlock code = own;
        for (int join : plan.joinsAfter(id)) {
            code = Labels.block("to" + join, code).toBuilder().add(tree(join)).build();
        }
        return code;
    }

    private CodeBlock jump(int source, int target) {
        if (!plan.canJump(source, target)) {
            return toTable(target);
        } else if (plan.isBackward(source, target)) {
            return CodeBlock.of("continue again$L;\n", target);
        }
        return plan.isJoin(target) ? labels.breakTo("to" + target) : tree(target);
    }

    private CodeBlock toTable(int state) {
        return CodeBlock.of("state = $L;\n$L", layout.row(state), labels.breakTo(MatchMethod.TABLE));
    }

    private CodeBlock state(DirectState state) {
        List<Edge> edges = new ArrayList<>(state.edges());
        CodeBlock.Builder code = CodeBlock.builder();
        if (!state.loop().isEmpty()) {
            code.add(loop(state));
        }
        if (!edges.isEmpty()) {
            code.add("c = b[p];\n");
        }
        if (edges.size() == 1 && (state.tunnel().isPresent() || layout.accept(state.id()) == 0)) {
            // A run of such states, as in a keyword, then stays flat.
            return code.add(Labels.when(tests.edge(state.id(), edges.get(0), false), otherwise(state)))
                    .add(follow(state, edges.get(0)))
                    .build();
        }
        List<Edge> switched = DirectState.switched(edges);
        edges.removeAll(switched);
        if (!switched.isEmpty()) {
            code.add(cases(state, switched));
        }
        // The largest set is likeliest a catch-all for errors, so it comes last.
        edges.sort(Comparator.comparingInt(edge -> edge.chars().size()));
        for (Edge edge : edges) {
            code.add("if ($L) {$L\n$>", tests.edge(state.id(), edge, true), comment(edge.chars()))
                    .add(follow(state, edge))
                    .add("$<}\n");
        }
        return code.add(otherwise(state)).build();
    }

    /**
     * The sentinel would end the loop, but a bound makes it a counted one. HotSpot unrolls that, and takes the range check
     * and the safepoint poll out of it, which halves the time for a character.
     */
    private CodeBlock loop(DirectState state) {
        return CodeBlock.builder()
                .add("for (; p < b.length; p++) {$L\n$>c = b[p];\n", comment(state.loop()))
                .add(Labels.when(tests.leaves(state), CodeBlock.of("break;\n")))
                .add("$<}\n")
                .build();
    }

    private CodeBlock cases(DirectState state, List<Edge> edges) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (c)");
        for (Edge edge : edges) {
            List<String> cases = new ArrayList<>();
            for (int range = 0; range < edge.chars().rangeCount(); range++) {
                for (int c = edge.chars().first(range); c <= edge.chars().last(range); c++) {
                    cases.add("case " + CharTests.literal(c) + ":");
                }
            }
            code.add("$L\n", String.join(" ", cases))
                    .indent()
                    .add(follow(state, edge))
                    .unindent();
        }
        return code.endControlFlow().build();
    }

    private CodeBlock follow(DirectState state, Edge edge) {
        return CodeBlock.of("$Lp++;\n$L", mark(state, edge.target()), jump(state.id(), edge.target()));
    }

    /** The place to back up to is saved only on the way from a state that accepts into one that does not. */
    private String mark(DirectState state, int target) {
        int rule = layout.accept(state.id());
        return rule != 0 && layout.accept(target) == 0 ? "rule = " + rule + ";\nmark = p;\n" : "";
    }

    /** What a state does with a character for which it has no edge. */
    private CodeBlock otherwise(DirectState state) {
        int rule = layout.accept(state.id());
        if (state.tunnel().isPresent()) {
            int tunnel = state.tunnel().getAsInt();
            return CodeBlock.of("$L$L", mark(state, tunnel), jump(state.id(), tunnel));
        } else if (rule <= 0) {
            return labels.breakTo(rule == 0 ? MatchMethod.STUCK : MatchMethod.GENERAL);
        } else if (isSkipped.test(rule)) {
            return state.isFinal()
                    ? CodeBlock.of("continue $L;\n", MatchMethod.SCAN)
                    : labels.breakTo(MatchMethod.SKIP);
        }
        return CodeBlock.of(
                "rule = $L;\n$L", rule, labels.breakTo(state.isFinal() ? MatchMethod.FOUND : MatchMethod.STOPPED));
    }

    /** Names a set whose test does not show it. */
    private static String comment(CodePointSet chars) {
        if (chars.rangeCount() <= 1) {
            return "";
        }
        CodePointSet beyond = CodePointSet.range(Character.MAX_VALUE + 1, Character.MAX_CODE_POINT);
        boolean negated = chars.contains(Character.MAX_VALUE);
        String text = (negated ? chars.union(CodePointSet.SURROGATES).union(beyond) : chars).toString();
        text = text.replace("\\u{20}", " ").replaceAll("\\\\u\\{(\\w+)}", "\\\\x{$1}");
        return " // "
                + JavaText.comment(text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) + "..." : text);
    }
}
