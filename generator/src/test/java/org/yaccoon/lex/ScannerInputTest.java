package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaccoon.runtime.Location;
import org.yaccoon.runtime.SyntaxException;
import org.yaccoon.runtime.TokenSource;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Printed;

/** When and how much a scanner reads, and what that costs. */
class ScannerInputTest {
    private static Compiled compiled;

    @BeforeAll
    static void compile() {
        compiled = Compiled.of(List.of(
                Scanners.generate("Words", "%%\n[a-z]+ return 1;\n\\n return 2;\n\" \"+ ;\n"),
                Scanners.generate("Letter", "%%\na return 1;\n.|\\n ;\n"),
                Scanners.generate("BackingUp", "%%\na*b return 2;\na return 1;\n"),
                Scanners.generate("TwoPhases", "%%\n(aa)*b return 2;\na(aa)*c return 2;\na return 1;\n"),
                Scanners.generate("FarContext", "%%\na/a*x return 1;\n"),
                Scanners.generate("BothVary", "%%\n(a|a*c)/a*x return 1;\n"),
                Scanners.generate("Unmatched", "%%\na*b return 2;\n%%\n{ yyout = new StringBuilder(); }"),
                Scanners.generate("More", "%%\na { yymore(); if (yylineno > 1) return 2; }\nx return 1;\n")));
    }

    private static int count(TokenSource scanner) {
        int count = 0;
        while (scanner.yylex() != 0) {
            count++;
        }
        return count;
    }

    /** A quadratic scanner would take some 10 to the 12th steps here, and the build would never end. */
    @ParameterizedTest
    @CsvSource({
        "BackingUp, '', 2000000",
        "TwoPhases, '', 2000000",
        "FarContext, x, 2000000",
        "BothVary, x, 2000000",
        "Unmatched, '', 0",
        "More, x, 1",
        "Words, '', 1"
    })
    void scanningIsLinear(String scanner, String last, int tokens) {
        String text = "a".repeat(2_000_000) + last;
        for (Object input : List.of(text, Scanners.inPieces(text, new Random(1), 3))) {
            String printed = Printed.by(() -> System.out.print(" " + count(Scanners.open(compiled, scanner, input))));
            assertThat(printed).endsWith(" " + tokens);
        }
    }

    @Test
    void aTokenThatCannotGoOnIsReturnedWithoutAnotherRead() {
        Reader oneLine = new StringReader("ab\n") {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0) {
                    throw new IOException("a terminal would wait here");
                }
                return count;
            }
        };
        TokenSource scanner = Scanners.open(compiled, "Words", oneLine);
        assertThat(List.of(scanner.yylex(), scanner.yylex())).containsExactly(1, 2);
        assertThat(scanner.yylocation().endLine()).isEqualTo(2);
        assertThatThrownBy(scanner::yylex)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("would wait");
    }

    @Test
    void aReaderThatReturnsNothingIsAskedForOneCharacter() {
        Reader reluctant = new StringReader("ab cd") {
            @Override
            public int read(char[] into, int offset, int length) {
                return 0;
            }
        };
        assertThat(count(Scanners.open(compiled, "Words", reluctant))).isEqualTo(2);
    }

    @Test
    void anyCharSequenceServes() {
        String text = "ab cd\n".repeat(5_000);
        assertThat(count(Scanners.open(compiled, "Words", new StringBuilder(text))))
                .isEqualTo(15_000);
        assertThat(count(Scanners.open(compiled, "Words", CharBuffer.wrap(text))))
                .isEqualTo(15_000);
    }

    @Test
    void linesAndColumnsAreRightAfterMuchTextThatNobodyAskedAbout() {
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            String skipped =
                    new RandomPatterns(random, List.of()).text(List.of("\n", " ", "\u800A", "\uD83D\uDE00"), 20_000);
            String last = skipped.substring(skipped.lastIndexOf('\n') + 1);
            String expected = (skipped + ".").lines().count() + ":" + (last.codePointCount(0, last.length()) + 1);
            for (Object input : List.of(skipped + "a", new StringReader(skipped + "a"))) {
                TokenSource scanner = Scanners.open(compiled, "Letter", input);
                assertThat(scanner.yylex()).isEqualTo(1);
                assertThat(scanner.yylocation()).hasToString(expected);
            }
        }
    }

    /** Surrogates come late or never, as a string is searched in another way until the first. */
    @Test
    void eachTokenHasItsLineAndColumnWhicheverOthersWereAskedAbout() throws ReflectiveOperationException {
        Random random = new Random(1);
        RandomPatterns texts = new RandomPatterns(random, List.of());
        List<String> plain = List.of("a", "a", " ", "\n", "\n\n", "\u800A", "-".repeat(3_000));
        for (int i = 0; i < 40; i++) {
            String text = texts.text(plain, 60) + texts.text(List.of("a", "\n", "\uD83D\uDE00"), 10) + "a";
            for (Object input : List.of(text, Scanners.inPieces(text, random, 5_000))) {
                TokenSource scanner = Scanners.open(compiled, "Letter", input);
                for (int at = text.indexOf('a'); scanner.yylex() != 0; at = text.indexOf('a', at + 1)) {
                    if (random.nextInt(4) > 0) {
                        assertThat(scanner.getClass().getMethod("yyline").invoke(scanner))
                                .isEqualTo(
                                        (int) text.substring(0, at + 1).lines().count());
                        assertThat(scanner.getClass().getMethod("yycolumn").invoke(scanner))
                                .isEqualTo(text.codePointCount(text.lastIndexOf('\n', at) + 1, at) + 1);
                    }
                }
            }
        }
    }

    @Test
    void aScannerCanBeResetInMidInput() throws ReflectiveOperationException {
        TokenSource scanner = Scanners.open(compiled, "Words", new StringReader("\n\n" + "a".repeat(50_000) + " b"));
        assertThat(List.of(scanner.yylex(), scanner.yylex(), scanner.yylex())).containsExactly(2, 2, 1);
        scanner.getClass().getMethod("yyreset", CharSequence.class).invoke(scanner, " xy");
        assertThat(scanner.yylex()).isEqualTo(1);
        assertThat(scanner.yylocation()).isEqualTo(new Location(1, 1, 2, 3, 1, 4));
        assertThat(scanner.yylex()).isZero();
    }

    @Test
    void bytesThatDoNotDecodeAreASyntaxError() {
        Reader strict = new InputStreamReader(
                new ByteArrayInputStream(new byte[] {(byte) 0xFF}), StandardCharsets.UTF_8.newDecoder());
        assertThatThrownBy(Scanners.open(compiled, "Words", strict)::yylex)
                .isInstanceOf(SyntaxException.class)
                .hasMessageStartingWith("1:1: these bytes");
    }

    @Test
    void locatingEveryTokenOfAStreamAllocatesNoMoreThanTheWindow() {
        int lines = 500_000;
        TokenSource scanner = Scanners.open(compiled, "Words", new StringReader("some words\n".repeat(lines)));
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] marks = new long[4];
        long before = thread.getCurrentThreadAllocatedBytes();
        while (scanner.yylex() != 0) {
            scanner.yylocate(marks, 0);
        }
        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(200_000);
        assertThat((marks[1] >> 32) + ":" + (int) marks[1]).isEqualTo(lines + ":11");
    }

    @Test
    void theTokenLimitIsTheSameAtTheEndOfAStringAndOfAReader() {
        Compiled compiled =
                Compiled.of(List.of(Scanners.generate("Short", "%option token-limit=5\n%%\na+ return yyleng;\n")));

        for (Object input : List.of("aaaaa", new StringReader("aaaaa"))) {
            assertThat(Scanners.run(compiled, "Short", input)).isEqualTo("<5>");
        }
        for (Object input : List.of("aaaaaa", new StringReader("aaaaaa"))) {
            assertThat(Scanners.run(compiled, "Short", input)).contains("longer than the limit of 5");
        }
    }
}
