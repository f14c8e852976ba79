package org.yaccoon.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yaccoon.cli.Main;

/** The command line in a JVM of its own, for tests that need another heap or locale, or that kill it. */
public final class Child {
    private Child() {}

    public static ProcessBuilder yaccoon(Object... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }
}
