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

/** The facade and the runtime are kept for ever, so a line may be added to their listings, but none may change or go. */
class PublicApiTest {
    @Test
    void theFacadeOffersWhatIsListed() throws ClassNotFoundException {
        Golden.check(Path.of("src/test/resources/facade"), listing("target/classes", "org.yaccoon"));
    }

    /** Classes that were compiled against an earlier runtime link only if each of these lines still holds. */
    @Test
    void theRuntimeOffersWhatIsListed() throws ClassNotFoundException {
        Golden.check(
                Path.of("src/test/resources/runtime"), listing("../runtime/target/classes", "org.yaccoon.runtime"));
    }

    private static String listing(String classes, String packageName) throws ClassNotFoundException {
        StringBuilder listing = new StringBuilder();
        for (String file : new TreeSet<>(List.of(new File(classes, packageName.replace('.', '/')).list()))) {
            Class<?> type =
                    file.endsWith(".class") ? Class.forName(packageName + "." + file.replace(".class", "")) : null;
            if (type != null && Modifier.isPublic(type.getModifiers()) && type != Internal.class) {
                listing.append(describe(type));
            }
        }
        return listing.toString();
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
