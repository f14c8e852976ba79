package org.yaccoon;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A grammar or scanner file, with the options for it. */
public final class Spec {
    /** What a spec describes. */
    public enum Kind {
        GRAMMAR,
        SCANNER;

        /** The kind that a file's extension stands for, if any. */
        public static Optional<Kind> of(Path file) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            return List.of(values()).stream()
                    .filter(kind -> kind.extensions().stream().anyMatch(name::endsWith))
                    .findFirst();
        }

        List<String> extensions() {
            return this == GRAMMAR
                    ? List.of(".y", ".yy", ".ypp", ".yxx", ".yacc", ".jay")
                    : List.of(".l", ".ll", ".lpp", ".lxx", ".lex", ".flex", ".jflex", ".jlex");
        }
    }

    private final Path file;
    private final Kind kind;
    private final Options options;

    private Spec(Path file, Kind kind, Options options) {
        this.file = file;
        this.kind = kind;
        this.options = options;
    }

    /**
     * A spec of the kind that its extension tells, or else a dialect in the options.
     *
     * @throws IllegalArgumentException if neither does
     */
    public static Spec of(Path file, Options options) {
        Kind kind = Kind.of(file)
                .or(() -> options.dialect(Kind.GRAMMAR)
                        .or(() -> options.dialect(Kind.SCANNER))
                        .map(Dialect::kind))
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " is neither a grammar (.y) nor a scanner (.l); rename it, or name its dialect"));
        return new Spec(file, kind, options);
    }

    /** A spec of a given kind, whatever its file is called. */
    public static Spec of(Path file, Kind kind, Options options) {
        return new Spec(file, kind, options);
    }

    public Path file() {
        return file;
    }

    public Kind kind() {
        return kind;
    }

    Options options() {
        return options;
    }

    @Override
    public String toString() {
        return file + " " + options;
    }
}
