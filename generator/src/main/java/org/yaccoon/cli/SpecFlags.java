package org.yaccoon.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.yaccoon.Options;
import org.yaccoon.Spec;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The specs of a command, and the flags on how to read them. */
final class SpecFlags {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Grammars (.y) and scanners (.l).")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private ScannerFlags scannerFlags = new ScannerFlags();

    @Option(
            names = {"-D", "--define"},
            paramLabel = "NAME[=VALUE]",
            description = "Overrides a grammar's %%define.")
    private List<String> defines = new ArrayList<>();

    @Option(names = "--werror", description = "Treats warnings, conflicts among them, as errors.")
    private boolean werror;

    @Option(
            names = "-W",
            paramLabel = "SWITCH",
            split = ",",
            description =
                    "Switches warnings: none, no-KIND or error=KIND, where KIND is conflicts-sr, conflicts-rr, precedence or other.")
    private List<String> warnings = new ArrayList<>();

    /** {@code more} adds the command's own options. */
    List<Spec> specs(UnaryOperator<Options> more) {
        Options options =
                ScannerFlags.withOptions(withDefines(reading.applyTo(Options.DEFAULT), defines), scannerFlags.words());
        options = werror ? options.withWarnings("error") : options;
        for (String setting : warnings) {
            options = options.withWarnings(setting);
        }
        Options all = more.apply(options);
        try {
            return files.stream().map(file -> Spec.of(file, all)).toList();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    static Options withDefines(Options options, List<String> defines) {
        Options changed = options;
        for (String define : defines) {
            String[] parts = define.split("=", 2);
            changed = changed.withDefine(parts[0], parts.length > 1 ? parts[1] : "");
        }
        return changed;
    }

    /** Adds the word that a switch stands for, if the switch was given. */
    static void addIf(boolean given, String word, List<String> words) {
        if (given) {
            words.add(word);
        }
    }

    /** The entries of a class path as {@code java} takes it. */
    static List<Path> classPath(Optional<String> text) {
        return text.stream()
                .flatMap(path -> List.of(path.split(File.pathSeparator)).stream())
                .map(Path::of)
                .toList();
    }
}
