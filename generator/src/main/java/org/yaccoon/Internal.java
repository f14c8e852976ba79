package org.yaccoon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Not API: what only the command line and the Maven plugin need of the facade. It is public because they lie in other
 * packages, and may change in any release.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does allow it on a class.
public final class Internal {
    private Internal() {}

    /** Gives files the names that the replaced tool would give them, outside package folders and without a partner's. */
    public static Options withPeerLayout(Options options) {
        return options.withPeerLayout(true);
    }

    /** Whether a grammar also gives its automaton for Graphviz, as {@code NAME.gv}. */
    public static Options withGraph(Options options, boolean wanted) {
        return options.withGraph(wanted);
    }

    /** Whether a file is a class of the embedded runtime. */
    public static boolean isRuntime(GeneratedFile file) {
        return file.isRuntime();
    }

    /** Whether a file on disk is Java that some release has generated. */
    public static boolean isGenerated(Path file) throws IOException {
        return OutputFolder.isGenerated(file);
    }

    /**
     * Compiles the Java in memory and runs it, on a file or else on standard input. What the program prints, and the
     * value of a parse, go to standard output.
     *
     * @param inputName how problems call the input
     * @return the result with the compiler's errors added, or those in the input, or the exception of an action
     */
    public static Result run(Result generated, Optional<Path> input, String inputName, List<Path> classPath) {
        return generated.run(input, inputName, classPath);
    }
}
