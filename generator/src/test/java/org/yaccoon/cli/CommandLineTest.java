package org.yaccoon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaccoon.testing.Child;
import org.yaccoon.testing.Printed;

class CommandLineTest {
    private static final Path CALC_Y = Path.of("src/test/resources/cases/calc/Calc.y");
    private static final Path CALC_L = CALC_Y.resolveSibling("Calc.l");

    private record Outcome(int status, String out, String err) {}

    @TempDir
    private Path folder;

    private String standardInput = "";

    private Outcome yaccoon(Object... arguments) {
        InputStream in = System.in;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream reported = new ByteArrayOutputStream();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        System.setIn(new ByteArrayInputStream(standardInput.getBytes(UTF_8)));
        try {
            int status = Printed.into(printed, reported, () -> Main.execute(words));
            return new Outcome(status, local(printed), local(reported));
        } finally {
            System.setIn(in);
        }
    }

    private String local(ByteArrayOutputStream text) {
        return text.toString(UTF_8).replace(folder + "/", "");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> written() throws IOException {
        Path out = folder.resolve("out");
        try (Stream<Path> files = Files.exists(out) ? Files.walk(out) : Stream.of()) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private Outcome generate(Object... arguments) {
        return yaccoon(Stream.concat(Stream.of("generate", "-d", folder.resolve("out")), Stream.of(arguments))
                .toArray());
    }

    @Test
    void runTakesTextAFileOrStandardInput() throws IOException {
        assertThat(yaccoon("run", CALC_Y, CALC_L, "--text", "-2 * (3 + 4)")).isEqualTo(new Outcome(0, "-14.0\n", ""));
        assertThat(yaccoon("run", CALC_L, "--input", write("in.txt", "\uFEFF2^3^2\n"))
                        .out())
                .isEqualTo("512.0\n");
        standardInput = "1 - 2 - 3";
        assertThat(yaccoon("run", CALC_Y).out()).isEqualTo("-4.0\n");
    }

    @Test
    void runShowsEachErrorInTheInputAtItsPlace() throws IOException {
        assertThat(yaccoon("run", CALC_Y, "--input", write("in.txt", "1 +\n\t2 # )\n")))
                .isEqualTo(new Outcome(1, "", """
                in.txt:2:4: error: unexpected character '#'
                \t2 # )
                \t  ^
                in.txt:2:6: error: syntax error, unexpected ')', expecting '+', '-', '*', '/', '^' or end of input
                \t2 # )
                \t    ^
                """));
        Files.write(folder.resolve("in.txt"), new byte[] {'1', '\n', '+', (byte) 0xE9, '2'});
        assertThat(yaccoon("run", CALC_Y, "--input", folder.resolve("in.txt")).err())
                .startsWith("in.txt:2:2: error: these bytes are not valid in the input's encoding\n");
        assertThat(yaccoon("run", CALC_Y, "--input", folder.resolve("none")).err())
                .isEqualTo("none: error: cannot read this file: it does not exist\n");
    }

    @Test
    void runShowsTheLineOfAnActionThatThrows() throws IOException {
        write("T.l", "%%\n. return yycharat(0);\n");
        Path grammar = write("T.y", "%%\ns : 'a' {\n    half(0);\n} ;\n%%\nint half(int n) { return 2 / n; }\n");
        assertThat(yaccoon("run", grammar, "--text", "a").err().lines().filter(line -> line.startsWith("T.y")))
                .containsExactly(
                        "T.y:6:1: error: this code threw java.lang.ArithmeticException: / by zero",
                        "T.y:3:5: note: called from here");
    }

    @Test
    void eachGeneratedLineOfAnActionNamesItsLineInTheSpec() throws IOException {
        generate(write("T.y", "%%\ns : 'a' { one();\n\n  two(\"\"\"\n  text\n  \"\"\"); // why\n  three(); } ;\n"));
        assertThat(Files.readString(folder.resolve("out/TParser.java")))
                .contains(
                        "{ one(); // T.y:2\n\n  two(\"\"\"\n  text\n  \"\"\"); // why // T.y:6\n  three(); } // T.y:7\n");
    }

    @Test
    void yaccNamesTheClassAfterItsFile() throws IOException {
        yaccoon("yacc", "-o", folder.resolve("Sum.java"), write("g.y", "%%\ns : 'a' ;\n"));
        assertThat(Files.readString(folder.resolve("Sum.java"))).contains("public class Sum {");
    }

    @Test
    void runTakesALoneScannerToTheEndOrCallsItsMain() throws IOException {
        String rules = "%%\n[0-9]+ { System.out.print(\"#\"); return 1; }\n";
        assertThat(yaccoon("run", write("A.l", rules), "--text", "a1b22c").out())
                .isEqualTo("a#b#c");
        String main =
                "%%\npublic static void main(String[] a) { new BScanner(new java.io.InputStreamReader(System.in)).yylex(); }\n";
        assertThat(yaccoon("run", write("B.l", rules + main), "--text", "a1b22c")
                        .out())
                .isEqualTo("a#");
        assertThat(yaccoon("run", write("C.y", "%%\ns : 'a' ;\n")).err())
                .startsWith("C.y: error: there is no way to run this");
    }

    @Test
    void checkPrintsTheFiguresOfEachSpecAndTakesActionsInC() throws IOException {
        Path grammar =
                write("a \"b\".y", "%{\n#include <stdio.h>\n%}\n%%\ne : e '+' e { printf(\"%d\", *p->q); } | 'n' ;\n");
        Outcome outcome = yaccoon("check", "--json", grammar, write("Calc.l", Files.readString(CALC_L)));
        assertThat(outcome.out()).isEqualTo("""
                {"file":"a \\"b\\".y","kind":"grammar","rules":3,"states":6,"shiftReduce":1,"reduceReduce":0}
                {"file":"Calc.l","kind":"scanner","rules":3,"states":6}
                """);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("warning: 1 shift/reduce conflict");
        assertThat(yaccoon("check", "--werror", grammar).status()).isEqualTo(1);
        assertThat(yaccoon("check", "--werror", "-Wno-conflicts-sr", grammar))
                .isEqualTo(new Outcome(
                        0, "a \"b\".y: 3 rules, 6 states, 1 shift/reduce and 0 reduce/reduce conflicts\n", ""));
    }

    @Test
    void generateWritesAPairIntoItsPackageAndTouchesNothingTheSecondTime() throws IOException {
        assertThat(generate("--package", "a.b", "-v", CALC_Y)).isEqualTo(new Outcome(0, "", ""));
        assertThat(written()).containsExactly("a/b/Calc.output", "a/b/CalcParser.java", "a/b/CalcScanner.java");
        assertThat(Files.readString(folder.resolve("out/a/b/Calc.output")))
                .startsWith("9 rules, 19 states, 0 shift/reduce and 0 reduce/reduce conflicts\n")
                .contains(
                        "    2 expr: expr '+' expr .",
                        "Rule 2 against '*': shift, by '+' < '*'",
                        "Rule 2 against '-': reduce, by %left '-'");
        Path parser = Files.setLastModifiedTime(folder.resolve("out/a/b/CalcParser.java"), FileTime.fromMillis(0));
        generate("--package", "a.b", CALC_Y.toAbsolutePath(), CALC_L);
        assertThat(Files.getLastModifiedTime(parser).toMillis()).isZero();
    }

    @Test
    void anOptionPairsFilesOfOtherNamesAndPackages() throws IOException {
        write("grammars/Sum.y", "%package sums\n%token <int> N\n%type <int> s\n%%\ns : N | s N { $$ = $1 + $2; } ;\n");
        Path scanner = write(
                "digits.l",
                "%option grammar=\"grammars/Sum.y\"\n%{\npackage words;\n%}\n%%\n[0-9] return N(yycharat(0) - '0');\n");
        assertThat(yaccoon("run", scanner, "--text", "123").out()).isEqualTo("6\n");
        generate(scanner);
        assertThat(written()).containsExactly("sums/SumParser.java", "words/DigitsScanner.java");
    }

    @Test
    void anErrorInAnySpecLeavesEarlierOutputAsItWas() throws IOException {
        Path good = write("A.y", "%%\ns : 'a' ;\n");
        generate(good);
        String before = Files.readString(folder.resolve("out/AParser.java"));
        write("A.y", "%%\ns : 'b' 'c' ;\n");
        Outcome outcome = generate(good, write("B.y", "%%\ns : t ;\n"), folder.resolve("C.l"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("B.y:2:5: error: ", "C.l: error: cannot read this file: it does not exist");
        assertThat(written()).containsExactly("AParser.java");
        assertThat(folder.resolve("out/AParser.java")).hasContent(before);
    }

    @Test
    void aClassThatWasNotGeneratedIsKeptBeforeItIsReplaced() throws IOException {
        Path parser = write("out/GParser.java", "mine");
        Path older = write("out/GParser.java~", "older");
        generate(write("G.y", "%%\ns : 'a' ;"));
        generate(write("G.y", "%%\ns : 'b' ;"));
        assertThat(written()).containsExactly("GParser.java", "GParser.java~", "GParser.java~~");
        assertThat(parser).content().contains("s: 'b'");
        assertThat(older).hasContent("older");
        assertThat(folder.resolve("out/GParser.java~~")).hasContent("mine");
    }

    @Test
    void aFileThatCannotBeWrittenLeavesTheOthersAsTheyWere() throws IOException {
        write("out/CalcParser.java", "earlier");
        write("out/CalcScanner.java/in-the-way", "");
        Outcome outcome = generate(CALC_Y);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).isEqualTo("yaccoon: error: cannot write to out: out/CalcScanner.java is a folder\n");
        assertThat(written()).containsExactly("CalcParser.java", "CalcScanner.java/in-the-way");
        assertThat(folder.resolve("out/CalcParser.java")).hasContent("earlier");
    }

    @Test
    void aLinkInTheOutputStaysALink() throws IOException {
        Path real = write("elsewhere/Calc.txt", "earlier");
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("out")).resolve("CalcParser.java"), real);
        assertThat(generate(CALC_Y).status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(real).content().contains("class CalcParser");
    }

    /** A pipe that nothing reads holds the process after it has written its first file. */
    @Test
    @Timeout(120)
    @DisabledOnOs(OS.WINDOWS)
    void aKilledProcessLeavesEarlierOutputWhole() throws IOException, InterruptedException {
        Path parser = write("out/CalcParser.java", "earlier");
        Path pipe = folder.resolve("out/CalcScanner.java");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process process =
                Child.yaccoon("generate", "-d", parser.getParent(), CALC_Y).start();
        try {
            while (process.isAlive()
                    && written().size() == 1
                    && Files.readString(parser).equals("earlier")) {
                Thread.sleep(10);
            }
            assertThat(process.isAlive()).isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(parser).hasContent("earlier");
        Files.delete(pipe);
        assertThat(generate(CALC_Y).status()).isZero();
        assertThat(written())
                .filteredOn(name -> name.endsWith(".java"))
                .containsExactly("CalcParser.java", "CalcScanner.java");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatTheLocaleCannotNameIsAnErrorThatSaysSo() throws IOException, InterruptedException {
        Path spec = write("S.l", "%option class=\"Café\"\n%%\na ;");
        ProcessBuilder builder = Child.yaccoon("generate", "-d", folder.resolve("out"), spec);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        assertThat(process.getErrorStream())
                .asString(UTF_8)
                .endsWith("Java cannot name the file Café.java in this locale; try LC_ALL=C.UTF-8\n");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void everyCommandThatWritesJavaCanEmbedTheRuntime() throws IOException {
        Path parser = folder.resolve("out/y/Calc.java");
        assertThat(generate("--embed-runtime", "--package", "g", write("G.y", "%%\ns : ;"))
                        .err())
                .isEmpty();
        assertThat(yaccoon("yacc", "--embed-runtime", "-o", parser, folder.resolve("G.y"))
                        .err())
                .isEmpty();
        assertThat(yaccoon("lex", "--embed-runtime", "-d", folder.resolve("out/l"), write("S.l", "%%\na ;"))
                        .err())
                .isEmpty();
        assertThat(written()).contains("g/SyntaxException.java", "y/SyntaxException.java", "l/SyntaxException.java");
    }

    @Test
    void twoSpecsMayNotWriteOneFile() throws IOException {
        assertThat(generate(write("a/G.y", "%%\ns : 'a' ;"), write("b/G.y", "%%\ns : 'b' ;"))
                        .err())
                .startsWith("b/G.y: error: this and a/G.y would both write GParser.java");
    }

    @Test
    void verifyCompilesAgainstAClassPath() throws IOException {
        Path node = write("lib/Node.java", "public class Node {}");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, node.toString());
        Path grammar = write("G.y", "%type <Node> s\n%%\ns : 'a' { $$ = new Node(); } ;\n");
        assertThat(generate("--verify", grammar).err()).startsWith("G.y:1:8: error: cannot find symbol: class Node");
        assertThat(written()).isEmpty();
        assertThat(generate("--verify", "--class-path", node.getParent(), grammar)
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aSpecAsWindowsSavesItGivesTheSameJava(String charset) throws IOException {
        String text = "// é\n%%\ns : 'é' {\n  System.out.println(\"é\");\n} ;\n";
        generate(write("G.y", text));
        String clean = Files.readString(folder.resolve("out/GParser.java"), StandardCharsets.US_ASCII);
        Files.delete(folder.resolve("out/GParser.java"));
        Path saved = Files.writeString(
                folder.resolve("G.y"), "\uFEFF" + text.replace("\n", "\r\n").strip(), Charset.forName(charset));
        assertThat(generate(saved).err()).isEmpty();
        assertThat(folder.resolve("out/GParser.java")).hasContent(clean);
    }

    @Test
    void bytesThatAreNotUtf8AreAWarningInCommentsAndElsewhereAnError() throws IOException {
        Charset legacy = Charset.forName("windows-1252");
        Path grammar = Files.writeString(folder.resolve("G.y"), "%%\ns : 'a' { /* é */ } ; // é\n", legacy);
        assertThat(generate("--verify", grammar))
                .matches(each ->
                        each.status() == 0 && each.err().startsWith("G.y:2:14: warning: byte 0xE9 in a comment"));
        Files.writeString(grammar, "// é\n%%\ns : 'é' ;\n", legacy);
        assertThat(generate(grammar).err())
                .startsWith("G.y:3:6: error: byte 0xE9 on line 3")
                .contains("--encoding");
        assertThat(generate("--encoding", "windows-1252", grammar)).isEqualTo(new Outcome(0, "", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "frobnicate",
                "generate",
                "check --jsn G.y",
                "check notes.txt",
                "run G.y --text a --input b",
                "check --dialect cup G.y",
                "check --max-spec-size 0 G.y",
                "lex -t --embed-runtime S.l",
                "yacc -Jcolour G.y"
            })
    void wrongUsageIsStatusTwo(String words) {
        Outcome outcome = yaccoon(words.isEmpty() ? new Object[0] : words.split(" "));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).isNotEmpty().doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "generate --help", "check -h", "run --help", "yacc --help"})
    void helpShowsAnExample(String words) {
        assertThat(yaccoon((Object[]) words.split(" ")))
                .matches(each -> each.status() == 0 && each.out().contains("Example:\n  yaccoon "));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletesAFlagWithTheScriptThatIsPrinted() throws IOException {
        String typed = "COMP_WORDS=(yaccoon lex --emb); COMP_CWORD=2; COMP_LINE='yaccoon lex --emb'; _complete_yaccoon";
        Path script = write("completion", yaccoon("completion").out() + "\n" + typed + "; echo \"${COMPREPLY[@]}\"");
        Process bash = new ProcessBuilder("bash", script.toString()).start();
        assertThat(bash.getInputStream()).hasContent("--embed-runtime\n");
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(yaccoon("--version").out()).matches("yaccoon \\d+\\.\\d+\\.\\d+(-SNAPSHOT)?\n");
    }
}
