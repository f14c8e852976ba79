package org.yaccoon.lex.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static org.yaccoon.lex.emit.Emission.method;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yaccoon.lex.syntax.Setting;
import org.yaccoon.runtime.LexBuffer;
import org.yaccoon.runtime.ScanBuffer;

/** The functions of flex's library that a scanner gets only if its code uses them, and what they need. */
final class LexLibrary {
    private static final List<String> BUFFER_FUNCTIONS = List.of(
            "yy_create_buffer",
            "yy_new_buffer",
            "yy_delete_buffer",
            "yy_switch_to_buffer",
            "yy_scan_string",
            "yy_flush_buffer",
            "yypush_buffer_state",
            "yypop_buffer_state",
            "YY_CURRENT_BUFFER");

    private final Emission emission;
    private final UserNames names;

    LexLibrary(Emission emission) {
        this.emission = emission;
        this.names = emission.names();
    }

    boolean usesMore() {
        return names.calls("yymore");
    }

    /** Whether an action can move through the input, so that the text of the token may be held apart from it. */
    boolean movesInput() {
        return Stream.of("input", "yyinput", "unput", "yyunput").anyMatch(names::calls);
    }

    boolean switchesBuffers() {
        return BUFFER_FUNCTIONS.stream().anyMatch(names::needs);
    }

    boolean hasStack() {
        return emission.has(Setting.STACK)
                || Stream.of("yy_push_state", "yy_pop_state", "yy_top_state").anyMatch(names::calls);
    }

    /** Only a scanner whose actions take part in the reading pays for that. */
    Class<? extends ScanBuffer> bufferType() {
        return usesMore() || movesInput() || switchesBuffers() ? LexBuffer.class : ScanBuffer.class;
    }

    /** Whether {@code yylineno} is a field, because user code sets it. Otherwise it is worked out when it is read. */
    boolean storesLine() {
        return names.assigns("yylineno");
    }

    /** Whether the field must also follow the input, which it does whenever it is touched. */
    private boolean syncsLine() {
        return storesLine() && emission.has(Setting.COUNT_LINES);
    }

    String lineVariable() {
        return syncsLine() ? "yysync().yylineno" : storesLine() ? "yylineno" : "yylineno()";
    }

    /** Statements that put what is added here back to how it began. */
    String reset() {
        return (hasStack() ? "yydepth = 0;\n" : "")
                + (storesLine() ? "yylineno = 1;\n" : "")
                + (syncsLine() ? "yysynced = 1;\n" : "")
                + (names.assigns("yycolumn") ? "yycolumn = 0;\n" : "")
                + (switchesBuffers() ? "yybuffers.clear();\nyycurrent = yybuffer;\n" : "");
    }

    /** Code that changes the input without counting the change as lines that were read. */
    String changingInput(String statements) {
        return syncsLine() ? "yysync();\n" + statements + "\nyysynced = yybuffer.endLine();" : statements;
    }

    void addTo(TypeSpec.Builder type) {
        List<MethodSpec.Builder> methods = new ArrayList<>(textFunctions());
        if (switchesBuffers()) {
            methods.addAll(bufferFunctions());
            addBufferStack(type);
        }
        methods.stream()
                .map(MethodSpec.Builder::build)
                .filter(method -> names.calls(method.name()))
                .forEach(type::addMethod);
        if (hasStack()) {
            addConditionStack(type);
        }
        addLineNumber(type);
        if (names.assigns("yycolumn")) {
            // In flex it is a variable that only the spec itself ever changes.
            type.addField(int.class, "yycolumn");
        }
    }

    private static List<MethodSpec.Builder> textFunctions() {
        List<MethodSpec.Builder> methods = new ArrayList<>();
        methods.add(method(PRIVATE, void.class, "yymore", "yybuffer.more();"));
        for (String prefix : List.of("", "yy")) {
            methods.add(method(PRIVATE, void.class, prefix + "unput", "yybuffer.unput(c);")
                    .addParameter(int.class, "c"));
            methods.add(method(PRIVATE, int.class, prefix + "input", """
                    try {
                      return $T.max(0, yybuffer.input());
                    } catch ($T e) {
                      throw org.yaccoon.runtime.ScanErrors.failure(yybuffer, e);
                    }""", Math.class, IOException.class));
        }
        methods.add(method(PRIVATE, boolean.class, "YY_AT_BOL", "return yybuffer.atLineStart;"));
        for (Class<?> flag : List.of(int.class, boolean.class)) {
            String test = flag == int.class ? "flag != 0" : "flag";
            methods.add(
                    method(PRIVATE, void.class, "yy_set_bol", "yybuffer.atLineStart = $L;\nyybuffer.changes++;", test)
                            .addParameter(flag, "flag"));
        }
        return methods;
    }

    private static List<MethodSpec.Builder> bufferFunctions() {
        List<MethodSpec.Builder> methods = new ArrayList<>();
        String fresh = "new $T(YY_WINDOW, yybuffer.tokenLimit).reset(input)";
        for (String name : List.of("yy_create_buffer", "yy_new_buffer")) {
            methods.add(method(PRIVATE, LexBuffer.class, name, "return " + fresh + ";", LexBuffer.class)
                    .addParameter(Reader.class, "input")
                    .addParameter(int.class, "size"));
        }
        methods.add(method(
                        PRIVATE,
                        LexBuffer.class,
                        "yy_scan_string",
                        "yyswitch(" + fresh + ");\nreturn yybuffer;",
                        LexBuffer.class)
                .addParameter(CharSequence.class, "input"));
        methods.add(onBuffer("yy_switch_to_buffer", "yyswitch(buffer);"));
        methods.add(onBuffer("yy_flush_buffer", "buffer.reset(buffer.reader);"));
        methods.add(onBuffer("yy_delete_buffer", "if (buffer == yycurrent) {\n  yycurrent = null;\n}"));
        String save = "if (yycurrent != null) {\n  yybuffers.push(yycurrent);\n}\n";
        methods.add(onBuffer("yypush_buffer_state", save + "yyswitch(buffer);"));
        for (Class<?> input : List.of(Reader.class, CharSequence.class)) {
            methods.add(method(
                            PRIVATE,
                            void.class,
                            "yypush_buffer_state",
                            "yypush_buffer_state(" + fresh + ");",
                            LexBuffer.class)
                    .addParameter(input, "input"));
        }
        methods.add(method(PRIVATE, void.class, "yypop_buffer_state", """
                if (yybuffers.isEmpty()) {
                  yybuffer.reset("");
                  yycurrent = null;
                } else {
                  yyswitch(yybuffers.pop());
                }"""));
        return methods;
    }

    private static MethodSpec.Builder onBuffer(String name, String body) {
        return method(PRIVATE, void.class, name, body).addParameter(LexBuffer.class, "buffer");
    }

    private void addBufferStack(TypeSpec.Builder type) {
        type.addField(FieldSpec.builder(LexBuffer.class, "yycurrent", PRIVATE)
                .initializer("yybuffer")
                .build());
        type.addField(FieldSpec.builder(
                        ParameterizedTypeName.get(ArrayDeque.class, LexBuffer.class), "yybuffers", PRIVATE, FINAL)
                .initializer("new $T<>()", ArrayDeque.class)
                .build());
        type.addMethod(onBuffer(
                        "yyswitch",
                        "buffer.changes = yybuffer.changes + 1;\n" + changingInput("yybuffer = yycurrent = buffer;"))
                .build());
    }

    private static void addConditionStack(TypeSpec.Builder type) {
        type.addField(FieldSpec.builder(int[].class, "yyconditions", PRIVATE)
                .initializer("new int[8]")
                .build());
        type.addField(int.class, "yydepth", PRIVATE);
        type.addMethod(method(PUBLIC, void.class, "yy_push_state", """
                        if (yydepth == yyconditions.length) {
                          yyconditions = $T.copyOf(yyconditions, 2 * yydepth);
                        }
                        yyconditions[yydepth++] = yycondition;
                        yycondition = condition;""", Arrays.class)
                .addParameter(int.class, "condition")
                .build());
        type.addMethod(method(PUBLIC, void.class, "yy_pop_state", """
                        if (yydepth == 0) {
                          throw new $T("the stack of start conditions is empty");
                        }
                        yycondition = yyconditions[--yydepth];
                        yybuffer.changes++;""", IllegalStateException.class)
                .build());
        type.addMethod(method(
                        PUBLIC,
                        int.class,
                        "yy_top_state",
                        "return yydepth == 0 ? yycondition : yyconditions[yydepth - 1];")
                .build());
    }

    private void addLineNumber(TypeSpec.Builder type) {
        if (storesLine()) {
            type.addField(
                    FieldSpec.builder(int.class, "yylineno").initializer("1").build());
        }
        if (syncsLine()) {
            type.addField(FieldSpec.builder(int.class, "yysynced", PRIVATE)
                    .initializer("1")
                    .build());
            type.addMethod(MethodSpec.methodBuilder("yysync")
                    .addModifiers(PRIVATE)
                    .returns(TypeVariableName.get(emission.className()))
                    .addCode(
                            "yylineno += yybuffer.endLine() - yysynced;\nyysynced = yybuffer.endLine();\nreturn this;\n")
                    .build());
        }
        if (names.methodType("yylineno").isEmpty()) {
            type.addMethod(method(
                            PUBLIC,
                            int.class,
                            "yylineno",
                            "return $L;",
                            storesLine() ? lineVariable() : "yybuffer.endLine()")
                    .addJavadoc("The line, from 1, on which the scanner stands: that of the token's end.\n")
                    .build());
        }
    }
}
