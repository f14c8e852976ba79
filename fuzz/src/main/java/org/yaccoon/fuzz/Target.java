package org.yaccoon.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import org.yaccoon.Dialect;

/** What can be fuzzed. The system property {@code target} chooses one. */
public enum Target {
    /** A grammar, in whichever dialect it seems to be. */
    GRAMMAR(Specs::generateParser),
    LEX(bytes -> Specs.generateScanner(bytes, Dialect.LEX)),
    JFLEX(bytes -> Specs.generateScanner(bytes, Dialect.JFLEX)),
    CALCULATOR(Sample.CALCULATOR),
    CDECL(Sample.CDECL),
    COOL(Sample.COOL),
    JSON(Sample.JSON),
    PASCAL(Sample.PASCAL),
    WORDCOUNT(Sample.WORDCOUNT);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<byte[]> check;

    Target(Consumer<byte[]> check) {
        this.check = check;
    }

    Target(Sample<?> sample) {
        this(bytes -> sample.requireOneOutcome(new String(bytes, StandardCharsets.UTF_8)));
    }

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    void check(byte[] bytes) {
        check.accept(bytes);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Jazzer's entry. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        named(System.getProperty("target")).check(bytes);
    }
}
