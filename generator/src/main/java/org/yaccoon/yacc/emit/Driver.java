package org.yaccoon.yacc.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.yaccoon.runtime.ErrorLog;
import org.yaccoon.runtime.PushedToken;
import org.yaccoon.runtime.SyntaxException;
import org.yaccoon.yacc.emit.Feature.Event;
import org.yaccoon.yacc.grammar.Derivable;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.syntax.Variable;

/**
 * The LR loop of every dialect, with Yacc's timing and Yacc's recovery.
 *
 * <p>{@code yystart} begins a parse. {@code yyrun} goes on from the stack in {@code yystates} and {@code yytop} until it
 * has a status, so a push parser can leave it and come back.
 *
 * <p>The top state lives in a local. It is written to the stack only when something is pushed on it, when a token is read,
 * and before a cold path. So most reductions leave the stack as it was at the last read, which {@code expected()} needs.
 */
final class Driver {
    private static final int DEFAULT_MAX_DEPTH = 1_000_000;
    private static final int FIRST_CAPACITY = 15;

    /** How many tokens must be shifted after an error before the next one is reported. */
    private static final int QUIET_TOKENS = 3;

    private final Blueprint blueprint;
    private final Face face;
    private final List<Feature> features;
    private final Reductions reductions;
    private final int maxDepth;

    /** The free slots that one turn of the loop may use: a shift or an empty rule's result, and the temporaries. */
    private final int slack;

    Driver(Blueprint blueprint, Face face, Reductions reductions) {
        this.blueprint = blueprint;
        this.face = face;
        this.features = face.features();
        this.reductions = reductions;
        this.maxDepth = blueprint.settings().number(Variable.MAX_DEPTH).orElse(DEFAULT_MAX_DEPTH);
        this.slack = blueprint.grammar().rules().stream()
                .mapToInt(rule -> rule.steps().size())
                .max()
                .orElse(1);
    }

    void addFields(TypeSpec.Builder parser) {
        parser.addField(constant("YYNEXT", "java.lang.Integer.MIN_VALUE", Modifier.PRIVATE)
                        .addJavadoc("What an action returns unless it ends the parse or starts recovery.\n")
                        .build())
                .addField(constant("YYMAXDEPTH", maxDepth, Modifier.PRIVATE).build())
                .addField(constant("YYCAPACITY", Math.min(FIRST_CAPACITY, maxDepth + 1) + slack, Modifier.PRIVATE)
                        .build())
                .addField(FieldSpec.builder(int[].class, "yystates", Modifier.PRIVATE)
                        .initializer("new int[YYCAPACITY]")
                        .build())
                .addField(int.class, "yytop", Modifier.PRIVATE)
                .addField(FieldSpec.builder(int.class, "yychar")
                        .addJavadoc("The lookahead token, or -1 if none has been read.\n")
                        .build())
                .addField(int.class, "yynerrs")
                .addField(int.class, face.errorFlag());
    }

    static FieldSpec.Builder constant(String name, Object value, Modifier access) {
        return FieldSpec.builder(int.class, name, access, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", value);
    }

    void addMethods(TypeSpec.Builder parser) {
        parser.addMethods(List.of(start(), run(), fail(), recover(), grow()));
        if (blueprint.mentions("yyerrok") && blueprint.declared("yyerrok").isEmpty()) {
            parser.addMethod(
                    plain("yyerrok").addStatement("$L = 0", face.errorFlag()).build());
        }
        if (blueprint.mentions("yyclearin") && blueprint.declared("yyclearin").isEmpty()) {
            parser.addMethod(plain("yyclearin").addStatement("yychar = -1").build());
        }
        if (blueprint.mentions("YYRECOVERING")) {
            parser.addMethod(plain("YYRECOVERING")
                    .returns(boolean.class)
                    .addStatement("return $L != 0", face.errorFlag())
                    .build());
        }
    }

    private static MethodSpec.Builder plain(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
    }

    private MethodSpec.Builder throwing(String name) {
        return plain(name).addExceptions(face.exceptions());
    }

    private CodeBlock at(Event event) {
        CodeBlock.Builder code = CodeBlock.builder();
        features.forEach(feature -> feature.addCode(event, code));
        return code.build();
    }

    private MethodSpec start() {
        MethodSpec.Builder start = throwing("yystart")
                .addParameter(int.class, "yyfirstState")
                .addStatement("yystates[0] = yyfirstState")
                .addStatement("yytop = 0")
                .addStatement("yychar = -1")
                .addStatement("yynerrs = 0")
                .addStatement("$L = 0", face.errorFlag())
                .addCode(at(Event.START));
        if (!at(Event.ENTER).isEmpty()) {
            start.addStatement("int top = 0").addCode(at(Event.ENTER));
        }
        return start.build();
    }

    private MethodSpec run() {
        return throwing("yyrun")
                .returns(int.class)
                .addStatement("int[] states = yystates")
                .addStatement("int top = yytop")
                .addStatement("int state = states[top]")
                .beginControlFlow("while (true)")
                .beginControlFlow("if (top + $L >= states.length)", slack)
                .beginControlFlow("if (!yygrow(top))")
                .addStatement("return YYABORT")
                .endControlFlow()
                .addStatement("states = yystates")
                .endControlFlow()
                .addStatement("int action = YYALONE[state]")
                .beginControlFlow("if (action > 0)")
                .addCode(onLookahead())
                .nextControlFlow("else if (action >= ~$L)", blueprint.grammar().startCount() - 1)
                .addStatement("yytop = top")
                .addStatement("return YYACCEPT")
                .endControlFlow()
                .addCode(reduce())
                .endControlFlow()
                .build();
    }

    private CodeBlock onLookahead() {
        return CodeBlock.builder()
                .beginControlFlow("if (yychar < 0)")
                .addStatement("states[top] = state")
                .add(at(Event.BEFORE_READ))
                .add(at(Event.READ))
                .endControlFlow()
                .addStatement("int symbol = yysymbol(yychar)")
                .addStatement("action = yyaction(state, symbol)")
                .add(at(Event.CHOOSE))
                .beginControlFlow("if (action > 0)")
                .addStatement("states[top++] = state")
                .addStatement("state = action")
                .add(at(Event.SHIFT))
                .addStatement("yychar = -1")
                .add(countQuietToken())
                .add(entered())
                .addStatement("continue")
                .nextControlFlow("else if (action == 0)")
                .add(writeTop())
                .add(resumeAfter("yyfail(top)"))
                .endControlFlow()
                .build();
    }

    /** A grammar without the error token never shifts after an error. */
    private CodeBlock countQuietToken() {
        boolean recovers = Derivable.occurrences(blueprint.grammar())[Grammar.ERROR].length > 0;
        return recovers ? CodeBlock.of("if ($1L > 0) {\n  $1L--;\n}\n", face.errorFlag()) : CodeBlock.of("");
    }

    private CodeBlock reduce() {
        return CodeBlock.builder()
                .addStatement("int rule = ~action")
                .add(at(Event.BEFORE_ACTION))
                .add(reductions.step(writeTop()))
                .beginControlFlow("if (status == YYERROR)")
                .add(at(Event.REJECT))
                .add(resumeAfter("yyrecover(top - 1, top - 1 + YYLENGTH[rule])"))
                .endControlFlow()
                .add(at(Event.AFTER_ACTION))
                .beginControlFlow("if (status != YYNEXT)")
                .addStatement("states[top] = state")
                .addStatement("yytop = top")
                .addStatement("return status")
                .endControlFlow()
                .add(entered())
                .build();
    }

    /** Writes the top state to the stack while a lookahead may be held. */
    private CodeBlock writeTop() {
        return at(Event.OVERWRITE).toBuilder()
                .addStatement("states[top] = state")
                .build();
    }

    /** Code that runs on entering a state sees the whole stack. */
    private CodeBlock entered() {
        CodeBlock code = at(Event.ENTER);
        return code.isEmpty() ? code : writeTop().toBuilder().add(code).build();
    }

    /** The statement for {@link Event#OVERFLOW} in a parser whose scanner tells it no positions. */
    static CodeBlock throwTooDeep() {
        return CodeBlock.of(
                "throw new $T($T.tooDeep(new $T(), YYMAXDEPTH))",
                SyntaxException.class,
                ErrorLog.class,
                PushedToken.class);
    }

    /** In the loop: calls {@code yyfail} or {@code yyrecover}, and goes on from the top that it returns. */
    static CodeBlock resumeAfter(String call) {
        return CodeBlock.builder()
                .addStatement("top = $L", call)
                .beginControlFlow("if (top < 0)")
                .addStatement("return YYABORT")
                .endControlFlow()
                .addStatement("state = states[top]")
                .addStatement("continue")
                .build();
    }

    private MethodSpec fail() {
        MethodSpec.Builder fail = throwing("yyfail")
                .addJavadoc("Handles a lookahead that has no action. Returns the new top, or -1 to give up.\n")
                .returns(int.class)
                .addParameter(int.class, "top")
                .beginControlFlow("if ($L == 0)", face.errorFlag())
                .addCode(at(Event.REPORT))
                .endControlFlow()
                .addCode(at(Event.FAIL))
                .beginControlFlow("if ($L == $L)", face.errorFlag(), QUIET_TOKENS)
                .addComment("Nothing has been shifted since the last error, so this token is discarded.")
                .beginControlFlow("if (yychar == 0)")
                .addStatement("return -1")
                .endControlFlow()
                .addStatement("yychar = -1");
        if (face.discardsInPlace()) {
            fail.addStatement("return top");
        }
        return fail.endControlFlow().addStatement("return yyrecover(top, top)").build();
    }

    private MethodSpec recover() {
        return throwing("yyrecover")
                .addJavadoc("Pops states until one shifts the error token. Returns the new top, or -1 if none does.\n")
                .returns(int.class)
                .addParameter(int.class, "top")
                .addParameter(int.class, "from")
                .addStatement("$L = $L", face.errorFlag(), QUIET_TOKENS)
                .beginControlFlow("for (; top >= 0; top--)")
                .addStatement("int action = yyaction(yystates[top], $L)", Grammar.ERROR)
                .beginControlFlow("if (action > 0)")
                .addStatement("yystates[++top] = action")
                .addCode(at(Event.SHIFT_ERROR))
                .addCode(at(Event.ENTER))
                .addStatement("return top")
                .endControlFlow()
                .addCode(at(Event.POP))
                .endControlFlow()
                .addCode(at(Event.GIVE_UP))
                .addStatement("return -1")
                .build();
    }

    private MethodSpec grow() {
        return throwing("yygrow")
                .returns(boolean.class)
                .addParameter(int.class, "top")
                .beginControlFlow("if (top <= YYMAXDEPTH)")
                .addStatement("int capacity = $T.min(2 * yystates.length, YYMAXDEPTH + $L)", Math.class, slack + 1)
                .addCode(growth("yystates"))
                .addCode(at(Event.GROW))
                .nextControlFlow("else")
                .addCode(at(Event.OVERFLOW))
                .endControlFlow()
                .addStatement("return top <= YYMAXDEPTH")
                .build();
    }

    /** What a feature adds at {@link Event#GROW} for an array that runs parallel to the states. */
    static CodeBlock growth(String array) {
        return CodeBlock.builder()
                .addStatement("$1L = $2T.copyOf($1L, capacity)", array, Arrays.class)
                .build();
    }
}
