package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.yaccoon.codegen.JavaNames;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.lex.emit.ScannerEmitter;
import org.yaccoon.source.SourceFile;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Golden;
import org.yaccoon.testing.Printed;

/** The specs in {@code lex/bad} with their messages, and those in {@code lex/runs} with their input and output. */
class GoldenSpecsTest {
    private static List<Path> specs(String folder) {
        return Stream.of(".l", ".flex")
                .flatMap(extension -> Golden.inputs(folder, extension).stream())
                .toList();
    }

    private static SourceFile source(Path file) {
        try {
            return new SourceFile(file.toString(), Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @TestFactory
    Stream<DynamicTest> aBadSpecGetsAllItsMessages() {
        return specs("lex/bad").stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    Diagnostics diagnostics = new Diagnostics();
                    Scanners.tryGenerate(source(file), null, null, 0, diagnostics);
                    Golden.check(file, Scanners.render(diagnostics).replace(file.getParent() + File.separator, ""));
                }));
    }

    @TestFactory
    Stream<DynamicTest> aGoodSpecPrintsTheSameHoweverItsInputComes() {
        List<Path> files = specs("lex/runs");
        Compiled compiled = Compiled.of(files.stream()
                .map(file -> Scanners.generate(source(file), className(file), null, ScannerEmitter.DIRECT_BUDGET))
                .toList());
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    String text = Files.readString(Path.of(file + ".input"));
                    Reader slowly = Scanners.inPieces(text, new Random(1), 1);
                    boolean isLex = file.toString().endsWith(".l");
                    String name = className(file);
                    String output = isLex
                            ? Scanners.run(compiled, name, text)
                            : runJflex(compiled, name, new StringReader(text));
                    Golden.check(file, output);
                    assertThat(isLex ? Scanners.run(compiled, name, slowly) : runJflex(compiled, name, slowly))
                            .isEqualTo(output);
                }));
    }

    @Test
    void aSpecWithRandomTyposGivesAClassOrAnError() {
        Random random = new Random(1);
        List<String> typos =
                List.of("%%", "%{", "%}", "/*", "*/", "//", "<<EOF>>", "(?x:", "\\u{", "\\p{", "$L", "\uD800");
        String characters = "{}[]()<>\"'\\|/^$*-~!,:=%#\n\t 0aé";
        List<SourceFile> files = Stream.of("lex/runs", "lex/bad")
                .flatMap(folder -> specs(folder).stream())
                .filter(file -> !file.toString().contains("too-many"))
                .map(GoldenSpecsTest::source)
                .toList();
        for (int i = 0; i < Integer.getInteger("typos", 1_500); i++) {
            SourceFile file = files.get(i % files.size());
            StringBuilder text = new StringBuilder(file.text());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int pick = random.nextInt(typos.size() + characters.length());
                String typo = pick < typos.size() ? typos.get(pick) : "" + characters.charAt(pick - typos.size());
                text.replace(
                        at,
                        random.nextInt(20) == 0 ? text.length() : at + random.nextInt(3),
                        random.nextInt(4) == 0 ? "" : typo);
            }
            Diagnostics diagnostics = new Diagnostics();
            SourceFile mistyped = new SourceFile(file.name(), text.toString());
            assertThatCode(() -> {
                        boolean generated = Scanners.tryGenerate(
                                        mistyped, null, null, ScannerEmitter.DIRECT_BUDGET, diagnostics)
                                .isPresent();
                        assertThat(Scanners.render(diagnostics).contains(": error: "))
                                .isNotEqualTo(generated);
                    })
                    .as(mistyped.text())
                    .doesNotThrowAnyException();
        }
    }

    private static String className(Path file) {
        return JavaNames.className(source(file).baseName(), "");
    }

    private static String runJflex(Compiled compiled, String className, Reader input) {
        return Printed.by(() -> {
            Object scanner = Scanners.create(compiled, className, input);
            Method scan = Arrays.stream(scanner.getClass().getMethods())
                    .filter(method -> method.getName().matches("yylex|next"))
                    .findAny()
                    .orElseThrow();
            scan.setAccessible(true);
            for (Object token = scan.invoke(scanner); token != null; token = scan.invoke(scanner)) {
                System.out.println(token);
            }
        });
    }
}
