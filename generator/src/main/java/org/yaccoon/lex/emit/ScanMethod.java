package org.yaccoon.lex.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.yaccoon.codegen.JavaNames;
import org.yaccoon.codegen.Splicer;
import org.yaccoon.codegen.TablePacker;
import org.yaccoon.lex.syntax.ScannerSpec;
import org.yaccoon.lex.syntax.Setting;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.Span;

/**
 * Writes the scanning method: a loop that takes a match and runs its action. {@code <<EOF>>} rules are numbered after the
 * others. Actions that would make the method too large for HotSpot to compile go into methods of their own.
 */
final class ScanMethod {
    /** The label of the loop, with which an action can go on to the next token. */
    static final String LOOP = "yyscan";

    private static final int BYTES_PER_METHOD = 6_000;

    /** A generous guess at the bytecode for a token of Java, and for a case with its jumps. */
    private static final int BYTES_PER_TOKEN = 3;

    private static final int BYTES_PER_CASE = 12;

    private record Action(Span code, List<Integer> rules, boolean atEnd) {
        int size() {
            return BYTES_PER_CASE + BYTES_PER_TOKEN * CodeTokens.of(code).size();
        }
    }

    private final ScannerSpec spec;
    private final Face face;
    private final Splicer splicer;
    private final PlainReturns plainReturns;
    private final List<Action> actions;

    ScanMethod(ScannerSpec spec, Face face, Splicer splicer) {
        this.spec = spec;
        this.face = face;
        this.splicer = splicer;
        this.plainReturns = new PlainReturns(spec, face);
        Map<List<Object>, Action> distinct = new LinkedHashMap<>();
        for (int rule = 0; rule < spec.ruleCount(); rule++) {
            int endRule = rule - spec.rules().size();
            Span code = endRule < 0
                    ? spec.rules().get(rule).action()
                    : spec.endRules().get(endRule).action();
            distinct.computeIfAbsent(
                            List.of(code, endRule >= 0), key -> new Action(code, new ArrayList<>(), endRule >= 0))
                    .rules()
                    .add(rule + 1);
        }
        this.actions = distinct.values().stream()
                .filter(action -> action.atEnd() || !plainReturns.covers(action.code()))
                .toList();
    }

    /** Whether an action does nothing. */
    static boolean isEmpty(Span action) {
        return CodeTokens.of(action).stream().allMatch(token -> token.is("{") || token.is("}") || token.is(";"));
    }

    void addTo(TypeSpec.Builder type) {
        int size = actions.stream().mapToInt(Action::size).sum() + Integer.BYTES * spec.ruleCount();
        CodeBlock.Builder loop = CodeBlock.builder()
                .beginControlFlow("$L: for (;;)", LOOP)
                .add(face.nextMatch())
                .beginControlFlow("if (yyrule <= 0)")
                .add(Labels.when("yyrule == 0", face.unmatched()))
                .add(face.atEnd())
                .endControlFlow()
                .add(plainReturns.addTo(type));
        List<MethodSpec> parts = new ArrayList<>();
        if (size <= BYTES_PER_METHOD || actions.isEmpty() || sharesLocals()) {
            loop.add(dispatch("yyrule", 0, actions.size(), true));
        } else {
            loop.add(spread(type, parts));
        }
        loop.add(face.afterAction()).endControlFlow();
        type.addMethod(face.scanMethod().addCode(face.aroundLoop(loop.build())).build());
        type.addMethods(parts);
        if (!spec.endRules().isEmpty()) {
            type.addMethod(endRule());
        }
    }

    /** Whether actions may use variables that are declared before the first rule, and so must stay in one method. */
    private boolean sharesLocals() {
        UserNames prologue = new UserNames(spec.settings().all(Setting.PROLOGUE));
        return actions.stream()
                .flatMap(action -> CodeTokens.of(action.code()).stream())
                .map(CodeToken::text)
                .anyMatch(prologue::declaresVariable);
    }

    /** A switch over some of the actions, by the numbers of their rules or by their own. */
    private CodeBlock dispatch(String selector, int from, int to, boolean byRule) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($L)", selector);
        for (int index = from; index < to; index++) {
            Action action = actions.get(index);
            CodeBlock trace = face.trace(action.code(), action.atEnd());
            if (isEmpty(action.code()) && trace.isEmpty()) {
                continue;
            }
            for (int label : byRule ? action.rules() : List.of(index)) {
                code.add("case $L:\n", label);
            }
            CodeBlock lines = splicer.lines(face.translate(action.code()));
            // Without the "if", javac would reject the "break" after an action that returns on every path.
            CodeBlock body =
                    isOneReturn(action.code()) ? lines : CodeBlock.of("$Lbreak;\n", Labels.when("true", lines));
            code.indent().add(trace).add(body).unindent();
        }
        return code.endControlFlow().build();
    }

    private static boolean isOneReturn(Span action) {
        List<String> words = CodeTokens.of(action).stream().map(CodeToken::text).toList();
        List<String> inside = words.size() > 2 && words.get(0).equals("{") ? words.subList(1, words.size() - 1) : words;
        return inside.indexOf("return") == 0 && inside.indexOf(";") == inside.size() - 1;
    }

    /** Calls a method for each run of actions. One that ends without a {@code return} says so in {@code yygoOn}. */
    private CodeBlock spread(TypeSpec.Builder type, List<MethodSpec> parts) {
        List<Integer> firsts = new ArrayList<>();
        int[] actionOfRule = new int[spec.ruleCount() + 1];
        int size = BYTES_PER_METHOD;
        for (int index = 0; index < actions.size(); index++) {
            size += actions.get(index).size();
            if (size > BYTES_PER_METHOD) {
                firsts.add(index);
                size = actions.get(index).size();
            }
            for (int rule : actions.get(index).rules()) {
                actionOfRule[rule] = index;
            }
        }
        for (int i = 0; i < firsts.size(); i++) {
            parts.add(part(i, firsts.get(i), i + 1 < firsts.size() ? firsts.get(i + 1) : actions.size()));
        }
        type.addField(TablePacker.field("YY_ACTION", actionOfRule).build());
        type.addField(boolean.class, "yygoOn", Modifier.PRIVATE);
        return CodeBlock.builder()
                .add("int yyaction = YY_ACTION[yyrule];\n")
                .add(
                        isVoid()
                                ? CodeBlock.of("")
                                : CodeBlock.of(
                                        "$T yyresult;\n",
                                        JavaNames.type(face.returnType().text())))
                .add(calls(firsts, 0, firsts.size()))
                .add(Labels.when("!yygoOn", CodeBlock.of(isVoid() ? "return;\n" : "return yyresult;\n")))
                .add("yygoOn = false;\n")
                .build();
    }

    /** A binary search for the method that holds an action. */
    private CodeBlock calls(List<Integer> firsts, int from, int to) {
        if (to - from == 1) {
            return CodeBlock.of("$Lyyactions$L(yyaction);\n", isVoid() ? "" : "yyresult = ", from);
        }
        int middle = (from + to) / 2;
        return CodeBlock.builder()
                .beginControlFlow("if (yyaction < $L)", firsts.get(middle))
                .add(calls(firsts, from, middle))
                .nextControlFlow("else")
                .add(calls(firsts, middle, to))
                .endControlFlow()
                .build();
    }

    private MethodSpec part(int number, int from, int to) {
        MethodSpec scanMethod = face.scanMethod().build();
        return MethodSpec.methodBuilder("yyactions" + number)
                .addModifiers(Modifier.PRIVATE)
                .returns(scanMethod.returnType())
                .addParameter(int.class, "yyaction")
                .addExceptions(
                        scanMethod.exceptions().isEmpty()
                                ? List.of(TypeName.get(IOException.class))
                                : scanMethod.exceptions())
                .beginControlFlow("$L: do", LOOP)
                .addCode(dispatch("yyaction", from, to, false))
                .endControlFlow("while (false)")
                .addStatement("yygoOn = true")
                .addCode(isVoid() ? "" : "return " + face.returnType().zero() + ";\n")
                .build();
    }

    private boolean isVoid() {
        return face.returnType().text().equals("void");
    }

    private MethodSpec endRule() {
        int[] ruleOfCondition = new int[spec.conditions().size()];
        for (int i = 0; i < spec.endRules().size(); i++) {
            for (int condition : spec.endRules().get(i).conditions()) {
                ruleOfCondition[condition] = spec.rules().size() + i + 1;
            }
        }
        return MethodSpec.methodBuilder("yyendRule")
                .addJavadoc("The rule for the end of input in the current start condition, or 0.\n")
                .addModifiers(Modifier.PRIVATE)
                .returns(int.class)
                .addCode(face.conditions()
                        .choose(condition -> ruleOfCondition[condition], rule -> CodeBlock.of("return $L;\n", rule)))
                .build();
    }
}
