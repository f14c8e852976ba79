package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaccoon.cli.Main;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Printed;

/**
 * Runs every spec in the manual, and fails on one that no example runs. A grammar goes with the last scanner before it.
 * An example ends in one of two blocks:
 *
 * <ul>
 *   <li>{@code text output}: what the specs print for the last {@code text input}, or what the {@code java} block just
 *       before it prints;
 *   <li>{@code console}: a command on the last specs and what it prints, with {@code ...} for lines that are left out.
 * </ul>
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *(```+|~~~+)([^\n]*)\n(.*?)^ *\\1$");
    private static final Pattern SPEC_LINE = Pattern.compile("(?m)^ *%[%{]|^%[a-z]|\\A\\s*%[a-z]");
    private static final Set<String> NO_SPECS = Set.of("", "text", "sh", "xml", "json", "groovy", "java");

    /** The blocks that are in force at the end of an example, by their labels. */
    record Example(String place, Map<String, String> blocks) {
        String block(String label) {
            assertThat(blocks).as(place).containsKey(label);
            return blocks.getOrDefault(label, "");
        }

        /** Writes the specs, and gives the one to name in a command. */
        String save(Path folder, String name) throws IOException {
            Path spec = folder;
            for (String label : List.of("yacc", "lex")) {
                if (blocks.containsKey(label)) {
                    spec = Files.writeString(folder.resolve(name + "." + label.charAt(0)), block(label));
                }
            }
            return spec.toString();
        }

        @Override
        public String toString() {
            return place;
        }
    }

    static List<Example> examples() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
        for (String folder : List.of("../docs", "../samples")) {
            try (Stream<Path> files = Files.walk(Path.of(folder), 2)) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        List<Example> examples = new ArrayList<>();
        for (Path page : pages) {
            examples.addAll(examplesOf(page.toString(), Files.readString(page)));
        }
        return examples;
    }

    private static List<Example> examplesOf(String page, String text) {
        List<Example> examples = new ArrayList<>();
        Map<String, String> blocks = new HashMap<>();
        Set<String> notRun = new HashSet<>();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String place =
                    page + ":" + text.substring(0, block.start(3)).lines().count();
            String label = block.group(2).equals("jflex") ? "lex" : block.group(2);
            if (label.equals("lex")) {
                assertThat(notRun).as("specs not run before %s", place).isEmpty();
                blocks.clear();
            }
            blocks.put(label, block.group(3));
            switch (label) {
                case "lex", "yacc" ->
                    assertThat(notRun.add(label))
                            .as("spec not run before %s", place)
                            .isTrue();
                case "text output", "console" -> {
                    examples.add(new Example(place, Map.copyOf(blocks)));
                    blocks.remove(label);
                    if (label.equals("text output") || namesSpec(block.group(3))) {
                        notRun.clear();
                    }
                }
                case "text input" -> {}
                default -> {
                    assertThat(label)
                            .as("label of a block not run at %s", place)
                            .isIn(NO_SPECS);
                    assertThat(block.group(3)).as("spec not run at %s", place).doesNotContainPattern(SPEC_LINE);
                }
            }
            if (!label.equals("java")) {
                blocks.remove("java");
            }
        }
        assertThat(notRun).as("specs not run at the end of %s", page).isEmpty();
        return examples;
    }

    private static boolean namesSpec(String transcript) {
        return command(transcript).stream().anyMatch(DocsTest::isSpec);
    }

    private static boolean isSpec(String word) {
        return word.matches("\\w+\\.[ly]");
    }

    private static List<String> command(String transcript) {
        assertThat(transcript).startsWith("$ yaccoon ");
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(transcript.substring(0, transcript.indexOf('\n')))
                .results()
                .skip(2)
                .map(word -> word.group(word.group(1) != null ? 1 : 0))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void anExamplePrintsWhatItsPageSays(Example example, @TempDir Path folder) throws IOException {
        if (example.blocks().containsKey("console")) {
            checkTranscript(example, folder);
            return;
        }
        String printed = example.blocks().containsKey("java") ? runJava(example, folder) : runSpecs(example, folder);
        assertThat(printed.stripTrailing())
                .isEqualTo(example.block("text output").stripTrailing());
    }

    private static String runSpecs(Example example, Path folder) throws IOException {
        String spec = example.save(folder, "Recipe");
        return Printed.by(() -> Main.execute("run", spec, "--text", example.block("text input")));
    }

    private static String runJava(Example example, Path folder) throws IOException {
        String name = example.block("java").replaceAll("(?s).*\\b(\\w+)Parser\\b.*", "$1");
        assertThat(Main.execute("generate", "-d", folder.toString(), example.save(folder, name)))
                .isZero();
        Map<String, String> sources = new HashMap<>();
        for (String type : List.of(name + "Parser", name + "Scanner")) {
            sources.put(type, Files.readString(folder.resolve(type + ".java")));
        }
        sources.put(
                "Program",
                "import java.util.*; import org.yaccoon.runtime.*; class Program { static void run() {"
                        + example.block("java") + "} }");
        Compiled program = Compiled.of(sources);
        return Printed.by(() -> program.call("Program", "run"));
    }

    private static void checkTranscript(Example example, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>();
        for (String word : command(example.block("console"))) {
            if (isSpec(word)) {
                example.save(folder, word.substring(0, word.indexOf('.')));
            }
            arguments.add(isSpec(word) ? folder.resolve(word).toString() : word);
        }
        String expected = example.block("console")
                .lines()
                .skip(1)
                .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        assertThat(Printed.by(() -> Main.execute(arguments.toArray(String[]::new))))
                .matches(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```lex\n%%\n```\n",
                "```yacc\n%%\n```\n```yacc\n%%\n```\n```text output\n```\n",
                "```yacc\n%%\n```\n```lex\n%%\n```\n```text output\n```\n",
                "```yacc\n%%\n```\n```console\n$ yaccoon explain regex a\n```\n",
                "```bison\ns : ;\n```\n",
                "- An item\n  ```\n  %token A\n  ```\n"
            })
    void aSpecThatNoExampleRunsIsRefused(String page) {
        assertThatThrownBy(() -> examplesOf("page.md", page))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("not run");
    }
}
