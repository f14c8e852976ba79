package org.yaccoon.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.yaccoon.Internal;
import org.yaccoon.Problem;
import org.yaccoon.Result;
import org.yaccoon.Yaccoon;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Generates, compiles in memory and runs, on standard input by default. Prints the result of the parse, or calls the spec's main.",
        footer = "  yaccoon run Calc.y Calc.l --text '2 * (3 + 4)'")
final class RunCommand implements Callable<Integer> {
    static final class Input {
        @Option(names = "--text", paramLabel = "TEXT", description = "The input itself.")
        private Optional<String> text = Optional.empty();

        @Option(names = "--input", paramLabel = "FILE", description = "A file with the input, in UTF-8.")
        private Optional<Path> file = Optional.empty();
    }

    @ArgGroup
    private Input input = new Input();

    @Option(
            names = {"-cp", "--class-path", "--classpath"},
            paramLabel = "PATH",
            description = "The classes that actions use.")
    private Optional<String> classPath = Optional.empty();

    @Mixin
    private SpecFlags flags = new SpecFlags();

    @Override
    public Integer call() {
        Result generated = Yaccoon.generate(flags.specs(options -> options));
        if (Terminal.report(generated.problems()) != Terminal.FINE) {
            return Terminal.FAULT;
        }
        input.text.ifPresent(text -> System.setIn(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
        String name = input.file.map(Path::toString).orElse(input.text.isPresent() ? "<text>" : "<stdin>");
        List<Problem> problems = Internal.run(generated, input.file, name, SpecFlags.classPath(classPath))
                .problems();
        return Terminal.report(problems.subList(generated.problems().size(), problems.size()));
    }
}
