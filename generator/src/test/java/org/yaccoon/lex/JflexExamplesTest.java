package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java_cup.runtime.Symbol;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.lex.emit.ScannerEmitter;
import org.yaccoon.source.SourceFile;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Peer;
import org.yaccoon.testing.Printed;

/** The scanners among the examples in Debian's {@code jflex} package give the same tokens from both tools. */
class JflexExamplesTest {
    private static final Path EXAMPLES = Path.of("/usr/share/doc/jflex/examples");

    /** The parser that the BYacc/J example talks to, as far as its scanner can tell. */
    private static final String PARSER = """
            class Parser { static final int NL = 257, NUM = 258; ParserVal yylval; }
            class ParserVal { ParserVal(double value) { System.out.println(value); } }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simple-maven     | src/main/jflex/simple.flex     | yylex      | src/test/resources/test.txt  | src/main/java/Utility.java src/main/java/Yytoken.java
            standalone-maven | src/main/jflex/standalone.flex | yylex      | src/test/resources/sample.in |
            cup-maven        | src/main/jflex/lcalc.flex      | next_token | src/test/resources/test.txt  |
            interpreter      | scanner.flex                   | next_token | example.as                   | SymTab.java SymtabEntry.java
            java             | java.flex                      | next_token | TestLexer.java               | JavaSymbol.java
            java             | unicode.flex                   | read       | java.flex                    |
            zero-reader      | zero-lexer.jflex               | yylex      | test-input.txt               | FunkyReader.java ZeroReader.java
            byaccj           | calc.flex                      | yylex      | README.md                    |
            """)
    void anExampleScansAsItDoesWithJflex(
            String example, String specName, String method, String inputName, String companions, @TempDir Path folder)
            throws IOException {
        Path home = EXAMPLES.resolve(example);
        Path specFile = Peer.require(home.resolve(specName));
        String spec = read(specFile);
        JavaSource ours = Scanners.generate(new SourceFile(specName, spec), null, null, ScannerEmitter.DIRECT_BUDGET);
        Map<String, String> sources = new HashMap<>(Map.of("sym", symbols(spec), "Parser", PARSER));
        for (String companion : companions == null ? new String[0] : companions.split(" ")) {
            // The examples are from JFlex 1.7, in which yychar was an int.
            sources.put(
                    companion.replaceAll(".*/|\\.java", ""),
                    read(home.resolve(companion))
                            .replace("int charBegin, int charEnd) {", "long charBegin, long charEnd) {")
                            .replaceAll("int (m_char)", "long $1"));
        }
        String input = read(home.resolve(inputName));

        sources.put(ours.qualifiedName(), Jflex.generate(specFile, folder));
        String expected = scan(Compiled.lenient(sources), ours.qualifiedName(), method, input);
        sources.put(ours.qualifiedName(), ours.text());
        assertThat(expected).hasSizeGreaterThan(40).endsWith("done\n");
        assertThat(scan(Compiled.lenient(sources), ours.qualifiedName(), method, input))
                .isEqualTo(expected);
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    /** What CUP would write: a constant for each name that the spec passes as a symbol. */
    private static String symbols(String spec) {
        List<String> names = Pattern.compile("(?<=ymbol\\(|sym[.(])(?!sym\\b|EOF\\b|type\\b|token\\b|int\\b)\\w+")
                .matcher(spec)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        return IntStream.range(0, names.size())
                .mapToObj(i -> ", " + names.get(i) + " = " + (i + 1))
                .collect(Collectors.joining("", "public interface sym { int EOF = 0", "; }"));
    }

    private static String scan(Compiled compiled, String className, String methodName, String input) {
        return Printed.by(() -> {
            Object scanner = Scanners.create(compiled, className, new StringReader(input));
            for (var field : scanner.getClass().getDeclaredFields()) {
                if (field.getName().matches("yyparser|symtab")) {
                    var partner = field.getType().getDeclaredConstructor();
                    partner.setAccessible(true);
                    field.setAccessible(true);
                    field.set(scanner, partner.newInstance());
                }
            }
            Method next = scanner.getClass().getDeclaredMethod(methodName);
            Method atEnd = scanner.getClass().getDeclaredMethod("yyatEOF");
            Method.setAccessible(new Method[] {next, atEnd}, true);
            while (!(boolean) atEnd.invoke(scanner)) {
                Object token = next.invoke(scanner);
                System.out.println(
                        token instanceof Symbol at ? token + " " + at.left + " " + at.right + " " + at.value : token);
            }
            System.out.println("done");
        });
    }
}
