package org.yaccoon.lex;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.option.Options;
import org.yaccoon.testing.Printed;

/** Runs JFlex itself. */
final class Jflex {
    private Jflex() {}

    /** The Java that JFlex writes for a spec. It uses {@code folder} for its output. */
    static String generate(Path spec, Path folder) {
        String[] written = new String[1];
        String log = Printed.by(() -> {
            OptionUtils.setDefaultOptions();
            OptionUtils.setDir(folder.toFile());
            Options.no_backup = true;
            Options.verbose = false;
            Options.progress = false;
            written[0] = new LexGenerator(spec.toFile()).generate();
        });
        try {
            if (written[0] == null) {
                throw new AssertionError("JFlex rejects\n" + Files.readString(spec) + log);
            }
            return Files.readString(Path.of(written[0]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
