package org.yaccoon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.runtime.SyntaxException;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Golden;
import org.yaccoon.testing.Printed;
import org.yaccoon.yacc.emit.Tuning;
import org.yaccoon.yacc.syntax.GrammarDialect;

/**
 * Each grammar in {@code yacc/good} is generated in both shapes, compiled as clean Java 8, and run on each of its lines
 * that begin with {@code //> }. It is given to the grammar's {@code static test(String)} if there is one, and else to
 * {@code parse}. A grammar without a scanner beside it gets one for {@code NUM}, {@code ID} and characters.
 */
class GoodGrammarsTest {
    private static final String INPUT = "//> ";

    private static final Map<String, String> SCANNER_RULES = Map.of(
            "NUM", "[0-9]+ { return NUM(Integer.parseInt(yytext())); }\n",
            "ID", "[a-z]+ { return ID(yytext()); }\n");

    @TestFactory
    Stream<DynamicTest> eachPrintsWhatIsExpected() {
        List<Path> files = Golden.inputs("yacc/good", ".y");
        List<JavaSource> sources = new ArrayList<>();
        List<DynamicTest> tests = new ArrayList<>();
        Compiled[] compiled = new Compiled[1];
        for (Path file : files) {
            for (Tuning tuning : List.of(Tuning.DEFAULT, Grammars.AS_IF_HUGE)) {
                Options options = Options.DEFAULT.withPackage("good" + tests.size());
                GrammarPipeline grammar = Grammars.read(file.getFileName().toString(), read(file), options);
                sources.addAll(
                        grammar.dialect() == GrammarDialect.YACC
                                ? Grammars.paired(grammar, tuning, scanner(file, grammar))
                                : Grammars.alone(grammar, tuning));
                tests.add(DynamicTest.dynamicTest(
                        file + " " + tuning, () -> Golden.check(file, run(compiled[0], grammar))));
            }
        }
        compiled[0] = Compiled.of(sources);
        return tests.stream();
    }

    private static String scanner(Path file, GrammarPipeline grammar) {
        Path own = file.resolveSibling(grammar.spec().file().baseName() + ".l");
        if (Files.exists(own)) {
            return read(own);
        }
        StringBuilder text = new StringBuilder("%%\n");
        grammar.emitter().tokens().names().forEach(name -> text.append(SCANNER_RULES.getOrDefault(name, "")));
        return text + "[ \\n] ;\n[^?] { return yytext().codePointAt(0); }\n";
    }

    private static String run(Compiled compiled, GrammarPipeline grammar) {
        String text = grammar.spec().file().text();
        String method = text.contains(" test(String") ? "test" : "parse";
        return Printed.by(() -> text.lines()
                .filter(line -> line.startsWith(INPUT.strip()))
                .forEach(line -> {
                    System.out.println(line.substring(2));
                    String input = line.substring(Math.min(INPUT.length(), line.length()))
                            .replace("\\n", "\n");
                    try {
                        System.out.println("= " + compiled.call(grammar.names().qualifiedName(), method, input));
                    } catch (SyntaxException e) {
                        e.errors().forEach(error -> System.out.println("! " + error));
                    }
                }));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
