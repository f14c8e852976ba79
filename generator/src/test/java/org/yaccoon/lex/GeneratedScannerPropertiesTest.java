package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.lex.automaton.ScannerAutomaton;
import org.yaccoon.lex.automaton.Tokenizer;
import org.yaccoon.lex.emit.ScannerEmitter;
import org.yaccoon.runtime.Location;
import org.yaccoon.runtime.TokenSource;
import org.yaccoon.source.SourceFile;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Printed;

/** Seeded random specs, compiled in one run of javac, against the plain {@link Tokenizer}. */
class GeneratedScannerPropertiesTest {
    private static final int SPECS = Integer.getInteger("specs", 60);

    /** All direct code, a mixture, and tables only. */
    private static final List<Integer> BUDGETS = List.of(ScannerEmitter.DIRECT_BUDGET, 400, 0);

    private static final List<String> PIECES =
            List.of("a", "a", "a", "b", "b", "c", "\n", "\u00e9", "\uD83D\uDE00", "\uD83D", "\uDE00", "\0", "\uFFFF");

    /** Rule 0 is skipped, and rule 1 switches between the two start conditions. */
    private static String spec(int seed) {
        RandomPatterns patterns =
                new RandomPatterns(new Random(seed), RandomPatterns.UNICODE_CHARS, "\"abca\"", "[a-c]+");
        StringBuilder text = new StringBuilder(patterns.chance(50) ? "%option bufsize=7\n" : "");
        text.append("%s OTHER\n%%\n");
        for (int rule = 0; rule < 6; rule++) {
            boolean context = patterns.chance(20);
            text.append(patterns.chance(20) ? "<OTHER>" : "")
                    .append(patterns.chance(6) ? "^" : "")
                    .append(context ? patterns.fixed() + patterns.pick(List.of("", patterns.pattern())) + "/" : "")
                    .append(patterns.pattern())
                    .append(rule == 0 ? "\n" : (rule == 1 ? " BEGIN(1 - YY_START);" : "") + " return " + rule + ";\n");
        }
        return text.toString();
    }

    @Test
    void directCodeAndTablesFindTheSameTokensHoweverTheInputIsSplit() {
        List<JavaSource> sources = new ArrayList<>();
        for (int seed = 0; seed < SPECS; seed++) {
            for (int budget : BUDGETS) {
                sources.add(Scanners.generate(new SourceFile("Test.l", spec(seed)), name(seed, budget), null, budget));
            }
        }
        Compiled compiled = Compiled.of(sources);
        IntStream.range(0, SPECS).forEach(seed -> check(compiled, seed));
    }

    private static String name(int seed, int budget) {
        return "Spec" + seed + "Budget" + budget;
    }

    private static void check(Compiled compiled, int seed) {
        Random random = new Random(seed);
        ScannerAutomaton automaton = Scanners.automaton(spec(seed));
        for (int i = 0; i < 25; i++) {
            String text = new RandomPatterns(random, List.of()).text(PIECES, i < 20 ? 30 : 300);
            String expected = expected(automaton, text);
            for (int budget : BUDGETS) {
                for (Object input :
                        List.of(text, Scanners.inPieces(text, random, 1), Scanners.inPieces(text, random, 50))) {
                    String actual = Printed.by(() -> {
                        TokenSource scanner = Scanners.open(compiled, name(seed, budget), input);
                        for (int token = scanner.yylex(); token != 0; token = scanner.yylex()) {
                            System.out.print(describe(token, scanner.yylocation()));
                        }
                    });
                    assertThat(actual)
                            .as("%s on %s:%n%s", name(seed, budget), text, spec(seed))
                            .isEqualTo(expected);
                }
            }
        }
    }

    private static String expected(ScannerAutomaton automaton, String text) {
        return Printed.by(() -> {
            int condition = 0;
            for (int at = 0; at < text.length(); ) {
                Tokenizer.Match match =
                        new Tokenizer(automaton).match(text, at, condition, at == 0 || text.charAt(at - 1) == '\n');
                if (match.rule() < 0) {
                    System.out.append(text.substring(at, match.end()));
                } else if (match.rule() > 0) {
                    System.out.print(describe(match.rule(), place(text, at).to(place(text, match.end()))));
                }
                condition = match.rule() == 1 ? 1 - condition : condition;
                at = match.end();
            }
        });
    }

    private static Location place(String text, int offset) {
        int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
        int column = 1 + text.codePointCount(text.lastIndexOf('\n', offset - 1) + 1, offset);
        return new Location(offset, line, column, offset, line, column);
    }

    private static String describe(int token, Location at) {
        return "<" + token + " " + at.offset() + "-" + at.endOffset() + " " + at + "-" + at.endLine() + ":"
                + at.endColumn() + ">";
    }
}
