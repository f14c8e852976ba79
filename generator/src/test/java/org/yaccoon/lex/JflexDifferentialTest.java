package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Printed;

/** Seeded random specs in JFlex's layout. The scanners from both tools must print the same. */
class JflexDifferentialTest {
    private static final int SPECS = Integer.getInteger("specs", 50);
    private static final List<String> PIECES = List.of(
            "a", "a", "a", "b", "b", "c", "A", "\n", "\r", "\r\n", " ", "\u2028", "\u00e9", "\u00c9", "\uD83D\uDE00");

    private static final List<String> ACTIONS = List.of(
            "",
            "return 7;",
            "if (steps % 2 == 0) break; return 8;",
            "yybegin(S);",
            "yybegin(X);",
            "yybegin(YYINITIAL);",
            "if (yylength() > 1 && yycharat(yylength() - 1) < 128) yypushback(1);",
            "if (steps % 3 == 0) zzMarkedPos = zzStartRead;",
            "System.out.print(new String(zzBuffer, zzStartRead, zzMarkedPos - zzStartRead) + zzLexicalState);");

    private static String spec(int seed) {
        RandomPatterns patterns = new RandomPatterns(
                new Random(seed), RandomPatterns.JFLEX_CHARS, "{WORD}", "@ !(@)", "~(@)", "\\R", "@ /* or */ @");
        StringBuilder text = new StringBuilder("%%\n%no-warn all\n%public\n%int\n%class Spec" + seed + "\n");
        for (String option : List.of("%line", "%column", "%char", "%debug", "%buffer 8", "%standalone", "%caseless")) {
            text.append(patterns.chance(option.length() < 8 ? 60 : 25) ? option + "\n" : "");
        }
        text.append("""
                %state S
                %xstate X
                %{
                int steps;
                void show(int rule) { System.out.print("<" + rule + " " + yytext() + " " + yyline + ":" + yycolumn + ":" + yychar + ">"); }
                %}
                %eof{
                System.out.print("once");
                %eof}
                WORD = a
                     | b c
                CLASS = [ab]
                %%
                """);
        for (int rule = 1; rule <= 6; rule++) {
            boolean grouped = patterns.chance(20);
            text.append(grouped ? "<X> {\n" : "")
                    .append(patterns.pick(List.of("", "", "", "<S> ", "<X> ", "<YYINITIAL, X> ")));
            // JFlex applies a rule's trailing context to all that share its action, so no rule here does both.
            boolean shared = patterns.chance(10);
            text.append(shared ? patterns.pattern() + " |\n" : "").append(patterns.chance(12) ? "^" : "");
            text.append(!shared && patterns.chance(25) ? withContext(patterns) : patterns.pattern());
            text.append(" { if (++steps > 150) return -1; show(%d); %s }\n".formatted(rule, patterns.pick(ACTIONS)));
            text.append(grouped ? "}\n" : "");
        }
        text.append(patterns.chance(80) ? "<YYINITIAL, S, X> [^] {}\n" : "");
        return text.append("<X> <<EOF>> { show(9); return yyatEOF() ? -1 : -2; }\n")
                .toString();
    }

    private static String withContext(RandomPatterns patterns) {
        return patterns.fixed() + patterns.pattern() + (patterns.chance(30) ? "$" : " / " + patterns.pattern());
    }

    @Test
    void scannersPrintWhatJflexScannersPrint(@TempDir Path folder) throws IOException {
        List<JavaSource> ours = new ArrayList<>();
        Map<String, String> theirs = new HashMap<>();
        for (int seed = 0; seed < SPECS; seed++) {
            ours.add(Scanners.generate("Spec" + seed, spec(seed)));
            theirs.put(
                    "Spec" + seed, Jflex.generate(Files.writeString(folder.resolve("spec.flex"), spec(seed)), folder));
        }
        Compiled actual = Compiled.of(ours);
        Compiled expected = Compiled.lenient(theirs);
        for (int seed = 0; seed < SPECS; seed++) {
            Random random = new Random(seed);
            for (int i = 0; i < 30; i++) {
                String text = new RandomPatterns(random, List.of()).text(PIECES, 25);
                assertThat(run(actual, seed, Scanners.inPieces(text, random, i % 2 == 0 ? 2 : 1000)))
                        .as("seed %d on '%s':%n%s", seed, text, spec(seed))
                        .isEqualTo(run(expected, seed, new StringReader(text)));
            }
        }
    }

    private static String run(Compiled compiled, int seed, Reader input) {
        return Printed.by(() -> {
            Object scanner = Scanners.create(compiled, "Spec" + seed, input);
            Method yylex = scanner.getClass().getMethod("yylex");
            for (int token = 0; token >= 0; ) {
                token = (int) yylex.invoke(scanner);
                System.out.print("<" + token + ">");
            }
        });
    }
}
