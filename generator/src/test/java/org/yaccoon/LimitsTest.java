package org.yaccoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaccoon.testing.Child;

/** Each limit refuses at the rule at fault, and can be moved. */
class LimitsTest {
    private static final int DEEP = 100_000;

    @TempDir
    private Path folder;

    private static String times(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    /** Each of these three has what it is given on line 5. */
    private static String lex(String pattern) {
        return "\n\n%%\nx ;\n" + pattern + " ;\ny ;\n";
    }

    private static String jflex(String pattern) {
        return "%%\n%int\n%%\nx {}\n" + pattern + " {}\ny {}\n";
    }

    private static String yacc(String body) {
        return "\n\n%%\ns : t ;\nt : " + body + " ;\n";
    }

    private static String nested(String open, String inside, String close, int depth) {
        return open.repeat(depth) + inside + close.repeat(depth);
    }

    private Result generate(String name, String text, Options options) throws IOException {
        return Yaccoon.generate(List.of(Spec.of(Files.writeString(folder.resolve(name), text), options)));
    }

    private static List<Problem> errors(Result result) {
        return result.problems().stream().filter(Problem::isError).toList();
    }

    static Stream<Arguments> pastTheDefaults() {
        String repetitionsOfGroups = "(".repeat(99) + "'a'" + times(99, i -> ")" + "*".repeat(i + 1));
        return Stream.of(
                arguments("S.l", lex("(a|b)*a(a|b){24}"), "the DFA past 500,000 states"),
                arguments("S.flex", jflex("(a|b)*a(a|b){24}"), "the DFA past 500,000 states"),
                arguments("S.l", lex("((a{999}){999}){999}"), "the NFA past 2,000,000 states"),
                arguments("S.flex", jflex("((a{999}){999}){999}"), "the NFA past 2,000,000 states"),
                arguments("S.l", lex(nested("(", "a", ")", DEEP)), "more than 300 levels"),
                arguments("S.flex", jflex(nested("(", "a", ")", DEEP)), "more than 300 levels"),
                arguments(
                        "S.l", lex(times(20_000, i -> "[^" + Character.toString(0x10000 + i) + "]")), "memory or work"),
                arguments("G.y", yacc(nested("(", "'a'", ")", DEEP)), "more than 100 levels"),
                arguments("G.y", yacc(nested("list(", "'a'", ")", DEEP)), "more than 100 levels"),
                arguments("G.y", yacc("'a'" + "*".repeat(DEEP)), "more than 100 levels"),
                arguments("G.y", yacc(repetitionsOfGroups), "more than 100 levels"));
    }

    @ParameterizedTest(name = "{index}: {0} {2}")
    @MethodSource
    void pastTheDefaults(String name, String text, String message) throws IOException {
        assertThat(errors(generate(name, text, Options.DEFAULT)))
                .singleElement()
                .matches(error -> error.line() == 5 && error.message().contains(message));
    }

    static Stream<Arguments> aLimitCanBeLoweredAndRaised() {
        String conditions = "%s" + times(50, i -> " S" + i) + lex("z");
        return Stream.of(
                arguments("S.l", lex(nested("(a|b", "", ")", 600)), "max-nesting", 599, 600),
                arguments("S.flex", jflex(nested("[", "a", "]", 600)), "max-nesting", 599, 600),
                arguments("S.l", lex("a{100}"), "max-nfa-states", 100, 110),
                arguments("S.l", conditions, "max-nfa-states", 100, 160),
                arguments("S.flex", jflex("(a|b)*a(a|b){8}"), "max-dfa-states", 500, 600),
                arguments("S.flex", jflex(times(9, i -> "!(!((a|b)*a(a|b){4})|!c)") + "z"), "max-dfa-states", 500, 900),
                arguments("G.y", yacc(nested("(", "'a'", " 'b')", 300)), "max-nesting", 299, 300),
                arguments("G.y", yacc("('a'? 'b')? 'c'+"), "max-nesting", 2, 3),
                arguments("G.y", yacc("'a' ".repeat(20)), "lr.max-states", 20, 24));
    }

    @ParameterizedTest(name = "{index}: {0} {2}")
    @MethodSource
    void aLimitCanBeLoweredAndRaised(String name, String text, String limit, int tooLow, int enough)
            throws IOException {
        IntFunction<Options> options =
                value -> Options.DEFAULT.withDefine(limit, "" + value).withScannerOption(limit + "=" + value);
        assertThat(errors(generate(name, text, options.apply(tooLow))))
                .singleElement()
                .matches(error -> error.line() == 5);
        assertThat(errors(generate(name, text, options.apply(enough)))).isEmpty();
    }

    @Test
    void aGrammarSetsItsOwnNestingButNotPastWhatTheStackHolds() throws IOException {
        String deep = yacc(nested("(", "'a'", " 'b')", 101));
        assertThat(errors(generate("G.y", "%define max-nesting 101" + deep, Options.DEFAULT)))
                .isEmpty();
        assertThat(errors(generate("G.y", "%define max-nesting 301" + deep, Options.DEFAULT))
                        .get(0)
                        .message())
                .isEqualTo("expected a number from 1 to 300");
    }

    @Test
    void theDeepestNestingNeedsNoneOfTheCallersStack() throws Exception {
        Options most = Options.DEFAULT.withDefine("max-nesting", "300").withScannerOption("max-nesting=600");
        List<Spec> specs = List.of(
                Spec.of(
                        Files.writeString(folder.resolve("G.y"), yacc(nested("preceded('d', ", "'e'", ")", 300))),
                        most),
                Spec.of(Files.writeString(folder.resolve("S.l"), lex(nested("(a|b", "", ")*", 600) + "/c+d*")), most));
        FutureTask<Result> task = new FutureTask<>(() -> Yaccoon.generate(specs));
        new Thread(null, task, "shallow", 200_000).start();
        assertThat(errors(task.get())).isEmpty();
    }

    @Test
    void theBracesOfAnActionMayNestWithoutLimit() throws IOException {
        String action = nested("{", "", "}", DEEP);
        assertThat(errors(generate("G.y", yacc(action), Options.DEFAULT))).isEmpty();
        assertThat(errors(generate("S.l", lex("a " + action), Options.DEFAULT))).isEmpty();
    }

    @Test
    void negationsThatShareExponentiallyManyPartsAreWalkedOnce() throws IOException {
        String shared = nested("~(", "a", ")", 60);
        assertThat(errors(generate("S.flex", jflex(shared + " / " + shared), Options.DEFAULT)))
                .isEmpty();
    }

    @Test
    void errorsEndAfterAHundred() throws IOException {
        for (Result result : List.of(
                generate("G.y", yacc(")".repeat(DEEP)), Options.DEFAULT),
                generate("S.l", "%%\n" + "a {\n".repeat(DEEP), Options.DEFAULT))) {
            assertThat(result.problems()).hasSize(101).last().asString().contains("more than 100 errors");
        }
    }

    @Test
    void theSizeOfASpecAndOfAllThatItIncludesIsLimited() throws IOException {
        String padding = " ".repeat(600_000) + "\n";
        Files.writeString(folder.resolve("half"), padding);
        for (String text : List.of(jflex(padding + padding + "a"), jflex("%include half\n%include half\na"))) {
            assertThat(errors(generate("S.flex", text, Options.DEFAULT.withMaxSpecSize(1))))
                    .singleElement()
                    .asString()
                    .contains("larger than 1 MiB; --max-spec-size");
            assertThat(errors(generate("S.flex", text, Options.DEFAULT.withMaxSpecSize(2))))
                    .isEmpty();
        }
    }

    @Test
    void includesAreLimitedInDepthAndNumberAndMayNotCycle() throws IOException {
        for (int i = 0; i < 60; i++) {
            Files.writeString(folder.resolve("part" + i), i < 59 ? "%include part" + (i + 1) : "");
        }
        String text = jflex("%include part0\na");
        Options deeper = Options.DEFAULT.withScannerOption("max-include-depth=60");
        assertThat(errors(generate("S.flex", text, Options.DEFAULT)))
                .singleElement()
                .asString()
                .contains("part49:1:10: error: includes nest more than 50 deep");
        assertThat(errors(generate("S.flex", text, deeper))).isEmpty();
        assertThat(errors(generate("S.flex", text, deeper.withScannerOption("max-includes=59"))))
                .singleElement()
                .asString()
                .contains("part58:1:10: error: there are more than 59 includes");
        Files.writeString(folder.resolve("part2"), "%include ./part0");
        assertThat(errors(generate("S.flex", text, deeper)))
                .singleElement()
                .asString()
                .contains("part2:1:10: error: './part0' includes itself");
    }

    @Test
    void whatTheHeapCannotHoldIsAnErrorOfItsSpec() throws IOException, InterruptedException {
        Path nfa = Files.writeString(
                folder.resolve("N.l"), "%option max-nfa-states=100000000" + lex("((a{999}){999}){999}"));
        Path dfa = Files.writeString(folder.resolve("D.l"), "%option max-dfa-states=1000000" + lex("(a|b)*a(a|b){24}"));
        Path large = Files.writeString(folder.resolve("G.y"), yacc("'a' ".repeat(2_000_000)));
        ProcessBuilder builder = Child.yaccoon("check", nfa, dfa, large);
        builder.command().addAll(1, List.of("-Xmx48m", "-XX:+UseSerialGC"));
        Process process = builder.start();
        assertThat(process.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .contains("N.l:5:1: error: this pattern takes the NFA past what fits in the Java heap")
                .contains("D.l:5:1: error: this pattern takes the DFA past what fits in the Java heap")
                .contains("G.y: error: this spec does not fit in the Java heap");
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
