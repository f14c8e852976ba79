package org.yaccoon.embed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the runtime's classes by name among the sources in the generator's jar. */
final class RuntimeSources {
    private static final String FOLDER = "/META-INF/yaccoon/runtime/";
    private static final Pattern CLASS_NAME = Pattern.compile("[A-Z][A-Za-z0-9]*");

    private final Map<String, Optional<RuntimeClass>> known = new HashMap<>();

    Optional<RuntimeClass> find(String name) {
        return CLASS_NAME.matcher(name).matches()
                ? known.computeIfAbsent(name, RuntimeSources::read)
                : Optional.empty();
    }

    private static Optional<RuntimeClass> read(String name) {
        try (InputStream in = RuntimeSources.class.getResourceAsStream(FOLDER + name + ".java")) {
            String source = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            // A folder that does not tell cases apart gives Tables.java for TABLES too.
            return Pattern.compile("\\b(class|interface|enum) " + name + "\\b")
                            .matcher(source)
                            .find()
                    ? Optional.of(new RuntimeClass(name, source.replace("\r\n", "\n")))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
