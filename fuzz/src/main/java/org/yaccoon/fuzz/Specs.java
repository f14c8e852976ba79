package org.yaccoon.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.yaccoon.Dialect;
import org.yaccoon.GeneratedFile;
import org.yaccoon.Options;
import org.yaccoon.Problem;
import org.yaccoon.Result;
import org.yaccoon.Spec;
import org.yaccoon.Yaccoon;

/** Takes bytes through the facade as a spec, alone in a folder of its own. */
final class Specs {
    /** Such a spec could lead out of its folder, to files that are none of a test's business. */
    private static final Pattern REACHES_OUT = Pattern.compile("(?i)(include|grammar\\s*=).*[/\\\\]");

    private Specs() {}

    static void generateParser(byte[] bytes) {
        generate(bytes, "Fuzzed.y", Options.DEFAULT.withStateListing(true));
    }

    static void generateScanner(byte[] bytes, Dialect dialect) {
        if (!REACHES_OUT.matcher(new String(bytes, StandardCharsets.UTF_8)).find()) {
            generate(bytes, "Fuzzed.l", Options.DEFAULT.withDialect(dialect));
        }
    }

    private static void generate(byte[] bytes, String name, Options options) {
        try {
            Path folder = Files.createTempDirectory("yaccoon-fuzz");
            Path file = Files.write(folder.resolve(name), bytes);
            try {
                require(Yaccoon.generate(List.of(Spec.of(file, options))));
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void require(Result result) {
        if (result.succeeded() == result.files().isEmpty()) {
            throw new AssertionError("there must be either files or an error: " + result.problems());
        }
        for (Problem problem : result.problems()) {
            if (problem.line() < 1 || !problem.render(false).contains(problem.file())) {
                throw new AssertionError("a problem has no place: " + problem);
            }
        }
        for (GeneratedFile file : result.files()) {
            if (file.className().isPresent()
                    && !StandardCharsets.US_ASCII.newEncoder().canEncode(file.text())) {
                throw new AssertionError(file + " is not ASCII");
            }
        }
    }
}
