package org.yaccoon;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.yaccoon.source.DeepStack;

/**
 * Turns specs into Java. Any number of threads may call these methods at once.
 *
 * <pre>{@code
 * Result result = Yaccoon.generate(List.of(Spec.of(Path.of("Calc.y"), Options.DEFAULT)));
 * result.problems().forEach(System.err::println);
 * result.writeTo(Path.of("generated"));
 * }</pre>
 */
public final class Yaccoon {
    private Yaccoon() {}

    /**
     * Generates sources, and writes nothing. A scanner and a grammar with one base name in one folder are a pair, and to
     * name either is to generate both.
     */
    public static Result generate(List<Spec> specs) {
        return DeepStack.call(new Generation(specs)::generate);
    }

    /** Builds the automata of just these specs and reports on them. Their actions may be in any C-like language. */
    public static Result check(List<Spec> specs) {
        return DeepStack.call(new Generation(specs)::check);
    }

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Yaccoon.class.getResourceAsStream("version.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
