package org.yaccoon.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TargetTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 200);

    /** Each lies in the folder of its target. */
    static List<Path> keptInputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/inputs"))) {
            List<Path> inputs = files.filter(Files::isRegularFile).sorted().toList();
            assertThat(inputs).isNotEmpty();
            return inputs;
        }
    }

    @ParameterizedTest
    @MethodSource("keptInputs")
    void aKeptInputGivesAResultOrADiagnostic(Path input) throws IOException {
        byte[] bytes = Files.readAllBytes(input);
        Target target = Target.named(input.getParent().getFileName().toString());
        assertThatCode(() -> target.check(bytes)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @EnumSource
    void aSmallChangeGivesAResultOrADiagnostic(Target target) throws IOException {
        Mutations mutations = new Mutations(target);
        for (int seed = 0; seed < MUTATIONS; seed++) {
            String text = mutations.text(seed);
            assertThatCode(() -> target.check(text.getBytes(StandardCharsets.UTF_8)))
                    .as("seed %d:%n%s", seed, text)
                    .doesNotThrowAnyException();
        }
    }
}
