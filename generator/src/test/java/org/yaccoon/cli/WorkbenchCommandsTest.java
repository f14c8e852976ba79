package org.yaccoon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaccoon.explain.Specs;
import org.yaccoon.testing.Golden;
import org.yaccoon.testing.Peer;
import org.yaccoon.testing.Printed;

/** The workbench's commands as a user runs them. A file in {@code explain/transcripts} has one command a line. */
class WorkbenchCommandsTest {
    private static final String FOLDER = Specs.path("") + File.separator;

    private record Run(int status, String out, String err) {}

    @TempDir
    private Path temporary;

    /** Names of specs are taken from the resources. */
    private static Run run(String line) {
        String[] arguments = Stream.of(line.split(" "))
                .map(word -> word.matches(".*\\w\\.[ly]") ? FOLDER + word : word)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Printed.into(out, err, () -> Main.execute(arguments));
        return new Run(
                status,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8).replace(FOLDER, ""));
    }

    static List<Path> transcripts() {
        return Golden.inputs("explain/transcripts", ".args");
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void eachCommandPrintsWhatIsExpected(Path commands) throws IOException {
        StringBuilder transcript = new StringBuilder();
        for (String line : Files.readAllLines(commands)) {
            Run run = run(line);
            transcript.append("$ yaccoon ").append(line).append('\n').append(run.out());
            run.err()
                    .lines()
                    .forEach(each -> transcript.append("! ").append(each).append('\n'));
            transcript.append("[exit ").append(run.status()).append("]\n\n");
        }
        Golden.check(commands, transcript.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "explain",
                "explain sets",
                "explain sets Calc.l",
                "explain sets --dot Calc.y",
                "explain table --method earley Calc.y",
                "explain table --method ll2 Calc.y",
                "explain table --method ll1 --dot Calc.y",
                "explain table --json --dot Calc.y",
                "explain parse Calc.y",
                "explain parse Calc.y Calc.y --text 1",
                "explain parse Calc.y --text NUMBER --max-trees 0"
            })
    void wrongUsageHasStatusTwo(String line) {
        Run run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isNotEmpty().doesNotContain("Exception");
    }

    @Test
    void aReportGoesToItsFileWhicheverSpecComesFirst() throws IOException {
        Path page = temporary.resolve("new/report.html");
        assertThat(run("report Calc.l Calc.y -o " + page)).isEqualTo(new Run(0, "", ""));
        assertThat(Files.readString(page)).contains("<title>Calc.y and Calc.l</title>");

        Run intoFolder = run("report Calc.y -o " + temporary);
        assertThat(intoFolder.status()).isEqualTo(1);
        assertThat(intoFolder.err()).contains("error: cannot write this file");
    }

    @Test
    void awkwardNamesStayTextInJson() {
        JsonObject sets = JsonParser.parseString(
                        run("explain sets --json Awkward.y").out())
                .getAsJsonObject();
        assertThat(sets.getAsJsonObject("first").getAsJsonArray("s"))
                .extracting(JsonElement::getAsString)
                .contains("\"a \\\"b\\\" \\\\n &amp; \u2028 {{data}}\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"explain table --dot Awkward.y", "explain parse --dot Awkward.y --text QUOTE\\'\"'<"})
    void awkwardNamesStayTextInGraphviz(String line) {
        Peer.require("dot");
        Peer.Outcome drawn = Peer.run(temporary, run(line).out(), "dot", "-Tsvg");
        assertThat(drawn.status()).isZero();
        assertThat(drawn.output()).contains("&quot;a \\&quot;b\\&quot; \\\\n &amp;amp;");
    }

    @Test
    void generateLoadsNothingOfTheWorkbench() {
        Peer.Outcome outcome = Peer.run(
                temporary,
                "",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "generate",
                Specs.path("Calc.y").toAbsolutePath().toString());
        assertThat(outcome.status()).isZero();
        assertThat(outcome.output())
                .contains("org.yaccoon.cli.GenerateCommand")
                .doesNotContainPattern(
                        "org\\.yaccoon\\.explain\\.(?!conflict)[a-z]+\\.|gson\\.|cli\\.(Workbench|Explain)");
    }
}
