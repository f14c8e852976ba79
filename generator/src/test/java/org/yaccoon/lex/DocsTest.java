package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaccoon.cli.Main;
import org.yaccoon.testing.Printed;

/**
 * Runs each spec in the docs on the input that follows it, and expects the output that follows that. A grammar goes with
 * the last scanner before it.
 */
class DocsTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(lex|jflex|yacc|text input|text output)\n(.*?)^```$");

    static List<Map<String, String>> examples() throws IOException {
        List<Map<String, String>> examples = new ArrayList<>();
        for (String page : List.of("../README.md", "tutorial.md", "scanners.md", "recipes.md", "grammars.md")) {
            Map<String, String> blocks = new HashMap<>();
            Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs", page)));
            while (block.find()) {
                if (block.group(1).endsWith("lex")) {
                    blocks.clear();
                }
                blocks.put(block.group(1).replace("jflex", "lex"), block.group(2));
                if (block.group(1).equals("text output")) {
                    examples.add(Map.copyOf(blocks));
                }
            }
        }
        return examples;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("examples")
    void anExamplePrintsWhatItsPageSays(Map<String, String> blocks, @TempDir Path folder) throws IOException {
        Path spec = Files.writeString(folder.resolve("Recipe.l"), blocks.get("lex"));
        if (blocks.containsKey("yacc")) {
            Files.writeString(folder.resolve("Recipe.y"), blocks.get("yacc"));
        }
        String printed = Printed.by(() -> Main.execute("run", spec.toString(), "--text", blocks.get("text input")));
        assertThat(printed.stripTrailing()).isEqualTo(blocks.get("text output").stripTrailing());
    }
}
