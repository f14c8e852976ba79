package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaccoon.cli.Main;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Printed;

class LexCommandTest {
    private static final String JFLEX_SPEC = "package a.b;\n%%\n%int\nUNUSED = x\n%%\n. { return 1; }\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** What the command prints, and then its exit status. */
    private static String lex(Object... arguments) {
        String[] words = Stream.concat(Stream.of("lex"), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new);
        return Printed.by(() -> System.out.print(Main.execute(words)));
    }

    @Test
    void flexsFlagsActAsOptionsAndTheOutputFileNamesTheClass() throws IOException {
        Path spec = write("words.l", "%%\nab{2} return 1;\n");
        Path output = folder.resolve("Words.java");
        assertThat(lex(
                        "-8is",
                        "-Cfe",
                        "-w",
                        "--posix-compat",
                        "--noyywrap",
                        "--reentrant",
                        "-Pwords",
                        "-o" + output,
                        "-d",
                        spec))
                .isEqualTo("0");
        Compiled compiled = Compiled.of(Map.of("Words", Files.readString(output)));
        assertThat(Scanners.run(compiled, "Words", "aBAb?"))
                .startsWith("--accepting rule at line 2 (\"aBAb\")\n<1>")
                .endsWith("1:5: unexpected character '?']\n");
    }

    @Test
    void theScannerCanGoToStandardOutput() throws IOException {
        assertThat(lex("-t", "-v", write("words.l", "%%\nab ;\n")))
                .contains("words.l: 1 rules, 3 states\n", "public class WordsScanner");
        assertThat(folder.resolve("WordsScanner.java")).doesNotExist();
    }

    @Test
    void aJflexSpecIsWrittenBesideItselfOrIntoTheFolderNamed() throws IOException {
        Path spec = write("lexer.flex", JFLEX_SPEC);
        assertThat(lex(spec)).contains("'UNUSED' is never used").endsWith("0");
        assertThat(folder.resolve("Yylex.java")).content().contains("package a.b;");
        assertThat(lex("-d", folder.resolve("out"), "--nobak", "-q", "--no-warn-unused", spec))
                .isEqualTo("0");
        assertThat(folder.resolve("out/Yylex.java")).hasSameTextualContentAs(folder.resolve("Yylex.java"));
        assertThat(lex("-d", folder.resolve("out"), "--legacydot", "--no-warn-all", spec))
                .isEqualTo("0");
        assertThat(folder.resolve("out/Yylex.java"))
                .content()
                .isNotEqualTo(Files.readString(folder.resolve("Yylex.java")));
    }

    @Test
    void aSkeletonIsRefusedInOneMessage() throws IOException {
        assertThat(lex("--skel", "idea-flex.skeleton", write("lexer.flex", JFLEX_SPEC)))
                .startsWith("yaccoon: error: custom skeletons are not supported")
                .endsWith(")\n2")
                .hasLineCount(2);
    }

    @Test
    void aBadSpecWritesNothing() throws IOException {
        assertThat(lex("-o", folder.resolve("Bad.java"), write("bad.l", "%%\n(a ;\n")))
                .contains("bad.l:2:1: error")
                .endsWith("1");
        assertThat(folder.resolve("Bad.java")).doesNotExist();
    }

    @Test
    void runFindsAScanningMethodOfAnyName() throws IOException {
        Path spec = write("next.flex", "%%\n%function next\n%type String\n%%\n. { System.out.print(yytext() + 1); }\n");
        assertThat(Printed.by(() -> Main.execute("run", spec.toString(), "--text", "ab")))
                .isEqualTo("a1b1");
    }
}
