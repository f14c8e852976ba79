package org.yaccoon.cli;

import org.yaccoon.Options;
import picocli.CommandLine.Option;

/** The flags of every command that writes Java. */
final class OutputFlags {
    @Option(names = "--package", paramLabel = "NAME", description = "The package for specs that name none.")
    private String packageName = "";

    @Option(
            names = "--embed-runtime",
            description = "Also writes the runtime's classes that are needed, so that the Java has no dependency.")
    private boolean embedRuntime;

    boolean embedsRuntime() {
        return embedRuntime;
    }

    Options applyTo(Options options) {
        return options.withPackage(packageName).withEmbeddedRuntime(embedRuntime);
    }
}
