package org.yaccoon;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaccoon.testing.Golden;

/** The facade is kept for ever, so a line may be added to its listing, but none may change or go. */
class PublicApiTest {
    @Test
    void theFacadeOffersWhatIsListed() {
        String listing = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackagesOf(Yaccoon.class).stream()
                        .filter(type -> type.getPackageName().equals("org.yaccoon"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()) && type != Internal.class)
                        .sorted(Comparator.comparing(Class::getName))
                        .map(PublicApiTest::describe)
                        .collect(Collectors.joining());
        Golden.check(Path.of("src/test/resources/facade"), listing);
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
