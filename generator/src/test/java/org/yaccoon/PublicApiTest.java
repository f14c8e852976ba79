package org.yaccoon;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaccoon.testing.Golden;

/** The facade is kept for ever, so a line may be added to its listing, but none may change or go. */
class PublicApiTest {
    @Test
    void theFacadeOffersWhatIsListed() throws ClassNotFoundException {
        StringBuilder listing = new StringBuilder();
        for (String file : new TreeSet<>(List.of(new File("target/classes/org/yaccoon").list()))) {
            Class<?> type = file.endsWith(".class") ? Class.forName("org.yaccoon." + file.replace(".class", "")) : null;
            if (type != null && Modifier.isPublic(type.getModifiers()) && type != Internal.class) {
                listing.append(describe(type));
            }
        }
        Golden.check(Path.of("src/test/resources/facade"), listing.toString());
    }

    private static String describe(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString))
                .flatMap(members -> members)
                .filter(member -> member.startsWith("public ") || member.startsWith("protected "))
                .map(member -> member.replace(type.getName() + ".", "").replaceAll("java(\\.[a-z]+)+\\.", ""))
                .sorted()
                .collect(Collectors.joining("\n  ", type.getName() + "\n  ", "\n"));
    }
}
