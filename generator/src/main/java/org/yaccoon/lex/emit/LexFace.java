package org.yaccoon.lex.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaccoon.codegen.TokenMembers;
import org.yaccoon.codegen.TokenTable;
import org.yaccoon.lex.syntax.ScannerSpec.Condition;
import org.yaccoon.lex.syntax.Setting;
import org.yaccoon.runtime.ScanCandidates;
import org.yaccoon.runtime.TokenSource;
import org.yaccoon.source.Span;
import org.yaccoon.source.UserCode;
import org.yaccoon.source.ValueType;

/** The {@code lex} dialect: a {@link TokenSource} whose actions have flex's names and flex's behaviour. */
final class LexFace implements Face {
    private final Emission emission;
    private final UserNames names;
    private final @Nullable TokenTable tokens;
    private final LexLibrary library;
    private final LexSpellings spellings;
    private final Map<String, Integer> tokenCodes = new HashMap<>();
    private final Conditions conditions;
    private final boolean rejects;

    LexFace(Emission emission, @Nullable TokenTable tokens) {
        this.emission = emission;
        this.names = emission.names();
        this.tokens = tokens;
        this.library = new LexLibrary(emission);
        this.spellings = new LexSpellings(emission, library.lineVariable());
        this.rejects = emission.spec().rejects();
        if (tokens != null) {
            tokens.tokens().forEach(token -> token.name().ifPresent(name -> tokenCodes.put(name, token.code())));
        }
        this.conditions = numberConditions();
    }

    /** A condition that has the name of a token takes its number too, so that one constant serves both. */
    private Conditions numberConditions() {
        List<String> conditionNames =
                emission.spec().conditions().stream().map(Condition::name).toList();
        List<Integer> shared = conditionNames.stream()
                .filter(tokenCodes::containsKey)
                .map(name -> tokenCodes.getOrDefault(name, 0))
                .toList();
        List<Integer> values = new ArrayList<>();
        int next = 0;
        for (String name : conditionNames) {
            while (shared.contains(next)) {
                next++;
            }
            values.add(tokenCodes.getOrDefault(name, next++));
        }
        return new Conditions("yycondition", conditionNames, values);
    }

    @Override
    public Conditions conditions() {
        return conditions;
    }

    @Override
    public TypeSpec.Builder declare() {
        TypeSpec.Builder type = emission.classBuilder().addModifiers(PUBLIC).addSuperinterface(TokenSource.class);
        for (int condition = 0; condition < conditions.count(); condition++) {
            type.addField(conditions.constant(condition, PUBLIC));
        }
        if (tokens != null) {
            TokenMembers.constants(tokens, STATIC, FINAL).stream()
                    .filter(constant -> !conditions.names().contains(constant.name()))
                    .forEach(type::addField);
            new TokenMembers(tokens, names.mention("yylval").isPresent()).addValuesTo(type, Override.class);
        }
        if (names.needs("EOF")
                && !tokenCodes.containsKey("EOF")
                && !conditions.names().contains("EOF")
                && library.movesInput()) {
            type.addField(
                    TableLayout.constant(int.class, "EOF").initializer("0").build());
        }
        type.addField(TableLayout.constant(int.class, "YY_WINDOW")
                .initializer("$L", emission.windowSize())
                .build());
        int limit = emission.spec()
                .settings()
                .last(Setting.TOKEN_LIMIT)
                .map(emission::size)
                .orElse(emission.defaultTokenLimit());
        FieldSpec.Builder buffer = FieldSpec.builder(library.bufferType(), "yybuffer", PRIVATE)
                .initializer("new $T(YY_WINDOW, $L)", library.bufferType(), limit);
        type.addField((library.switchesBuffers() ? buffer : buffer.addModifiers(FINAL)).build());
        type.addField(FieldSpec.builder(int.class, "yycondition", PRIVATE)
                .initializer("INITIAL")
                .build());
        addOptionalFields(type);
        new LexApi(emission, library).addTo(type, emission.has(Setting.USER_INIT) ? "yystarted = false;\n" : "");
        library.addTo(type);
        return type;
    }

    private void addOptionalFields(TypeSpec.Builder type) {
        if (emission.automaton().keepsRunnersUp()) {
            type.addField(FieldSpec.builder(ScanCandidates.class, "yycandidates", PRIVATE, FINAL)
                    .initializer("new $T(YY_TABLES, YY_CUTS, YY_ACCEPTED)", ScanCandidates.class)
                    .build());
        }
        if (rejects) {
            type.addField(boolean.class, "yyrejected", PRIVATE);
        }
        if (emission.has(Setting.USER_INIT)) {
            type.addField(boolean.class, "yystarted", PRIVATE);
        }
        if (emission.has(Setting.DEBUG)) {
            type.addField(FieldSpec.builder(int.class, "yy_flex_debug", PUBLIC)
                    .initializer("1")
                    .build());
        }
    }

    @Override
    public UserCode translate(Span code) {
        return spellings.translate(code);
    }

    @Override
    public MethodSpec.Builder scanMethod() {
        return MethodSpec.methodBuilder("yylex")
                .addJavadoc("Runs actions until one returns a token. At the end of input it returns 0.\n")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(int.class);
    }

    @Override
    public ValueType returnType() {
        return new ValueType("int");
    }

    @Override
    public boolean isToken(String name) {
        return tokenCodes.getOrDefault(name, 0) > 0;
    }

    @Override
    public CodeBlock aroundLoop(CodeBlock loop) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("try");
        if (emission.has(Setting.USER_INIT)) {
            code.add(Labels.when("!yystarted", CodeBlock.of("yystarted = true;\n$L", userCode(Setting.USER_INIT))));
        }
        return code.add(userCode(Setting.PROLOGUE))
                .add(emission.spec().endRules().isEmpty() ? "" : "long yylastEnd = -1;\n")
                .add(loop)
                .nextControlFlow("catch ($T yyfailure)", IOException.class)
                .addStatement("throw org.yaccoon.runtime.ScanErrors.failure(yybuffer, yyfailure)")
                .endControlFlow()
                .build();
    }

    /** The code of an option is a statement whether or not it ends in a semicolon. */
    private CodeBlock userCode(Setting setting) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Span block : emission.all(setting)) {
            code.add(emission.splicer().lines(translate(block)));
            code.add(setting == Setting.PROLOGUE || block.text().matches("(?s).*[;}]\\s*") ? "" : ";\n");
        }
        return code.build();
    }

    @Override
    public boolean needsEveryMatch() {
        return emission.hasAnchors()
                || library.usesMore()
                || emission.automaton().keepsRunnersUp()
                || names.calls("YY_AT_BOL")
                || List.of(Setting.DEBUG, Setting.PRE_ACTION, Setting.POST_ACTION).stream()
                        .anyMatch(emission::has);
    }

    @Override
    public CodeBlock nextMatch() {
        CodeBlock.Builder code = CodeBlock.builder();
        String prepare = library.usesMore() || library.movesInput() ? "yybuffer.prepare();\n" : "";
        String best = "yycandidates.first(yybuffer, yycondition, yystart(), yymatch())";
        if (rejects) {
            code.add("int yyrule;\n")
                    .beginControlFlow("if (yyrejected)")
                    .add("yyrejected = false;\nyyrule = yycandidates.next(yybuffer);\n")
                    .nextControlFlow("else")
                    .add("$Lyyrule = $L;\n", prepare, best)
                    .endControlFlow();
        } else if (emission.automaton().keepsRunnersUp()) {
            code.add("$Lint yyrule = $L;\n", prepare, best);
        } else {
            code.add("$Lint yyrule = yymatch();\n", prepare).add(emission.dropContext());
        }
        code.add(library.usesMore() ? "yybuffer.join();\n" : "");
        if (emission.hasAnchors() || names.calls("YY_AT_BOL")) {
            CodeBlock note = CodeBlock.of("yybuffer.atLineStart = yybuffer.chars[yybuffer.end - 1] == '\\n';\n");
            code.add(Labels.when("yybuffer.end > yybuffer.start", note));
        }
        if (emission.has(Setting.PRE_ACTION)) {
            code.add(Labels.when("yyrule >= 0", userCode(Setting.PRE_ACTION)));
        }
        return code.build();
    }

    @Override
    public CodeBlock beforeReading() {
        return CodeBlock.of("");
    }

    @Override
    public CodeBlock unmatched() {
        boolean isError = tokens != null || emission.has(Setting.NO_DEFAULT);
        return CodeBlock.of(
                "$L$L;\ncontinue;\n",
                debug("\"--accepting default rule (\\\"\" + yytext() + \"\\\")\""),
                isError ? "yyreport(org.yaccoon.runtime.ScanErrors.unmatched(yybuffer))" : "yyecho()");
    }

    @Override
    public CodeBlock atEnd() {
        CodeBlock.Builder code = CodeBlock.builder();
        Optional<String> wrapType = emission.has(Setting.NO_WRAP) ? Optional.empty() : names.methodType("yywrap");
        wrapType.ifPresent(type -> code.add(Labels.when(
                type.equals("boolean") ? "!yywrap()" : "yywrap() == 0",
                CodeBlock.of("yybuffer.resume();\ncontinue;\n"))));
        code.add(debug("\"--EOF (start condition \" + yycondition + \")\""));
        if (emission.spec().endRules().isEmpty()) {
            return code.add("return yyend();\n").build();
        }
        return code.add("""
                // An action that neither returns nor changes anything would run for ever.
                long yythisEnd = (long) yybuffer.changes << 32 | yycondition;
                yyrule = yyendRule();
                if (yyrule == 0 || yythisEnd == yylastEnd) {
                  return yyend();
                }
                yylastEnd = yythisEnd;
                yybuffer.atLineStart = true;
                """).build();
    }

    @Override
    public CodeBlock trace(Span action, boolean atEnd) {
        return atEnd
                ? CodeBlock.of("")
                : debug("\"--accepting rule at line " + action.line() + " (\\\"\" + yytext() + \"\\\")\"");
    }

    private CodeBlock debug(String message) {
        return emission.has(Setting.DEBUG)
                ? Labels.when("yy_flex_debug != 0", CodeBlock.of("$T.err.println($L);\n", System.class, message))
                : CodeBlock.of("");
    }

    @Override
    public CodeBlock afterAction() {
        return userCode(Setting.POST_ACTION);
    }
}
