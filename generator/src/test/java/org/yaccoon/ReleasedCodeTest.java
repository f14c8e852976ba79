package org.yaccoon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Golden;
import org.yaccoon.testing.Printed;

/**
 * Each folder in {@code released} holds specs, the Java that one release made of them, and what that printed. None of it
 * may ever be changed or generated again.
 */
class ReleasedCodeTest {
    static List<Path> releases() {
        return Golden.inputs("released", "");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsGeneratedCodeRunsOnThisRuntime(Path release) throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (Path file : filesIn(release.resolve("generated/kept"))) {
            sources.put("kept." + file.getFileName().toString().replace(".java", ""), Files.readString(file));
        }
        assertThat(runAll(sources)).isEqualTo(Files.readString(release.resolve("printed.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsSpecsStillMeanTheSame(Path release) throws IOException {
        Result result = Yaccoon.generate(filesIn(release.resolve("specs")).stream()
                .map(file -> Spec.of(file, Options.DEFAULT))
                .toList());
        Map<String, String> sources = result.files().stream()
                .collect(Collectors.toMap(file -> file.className().orElseThrow(), GeneratedFile::text));
        assertThat(runAll(sources)).isEqualTo(Files.readString(release.resolve("printed.txt")));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String runAll(Map<String, String> sources) {
        Compiled compiled = Compiled.of(sources);
        return sources.keySet().stream()
                .sorted()
                .filter(name -> sources.get(name).contains("public static void main("))
                .map(name ->
                        "== " + name + "\n" + Printed.by(() -> compiled.call(name, "main", (Object) new String[0])))
                .collect(Collectors.joining());
    }
}
