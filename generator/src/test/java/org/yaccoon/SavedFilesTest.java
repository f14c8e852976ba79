package org.yaccoon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A spec of each dialect, as editors, word processors and other locales leave it. */
@ParameterizedClass
@ValueSource(strings = {"Sum.y", "Bison.y", "Berkeley.y", "Words.l", "Letters.flex"})
class SavedFilesTest {
    private static final String COMMENT = "/\\*(?s:.*?)\\*/|//.*|\\(\\?#.*?\\)";

    @Parameter
    private String name;

    @TempDir
    private Path folder;

    private String text;

    @BeforeEach
    void read() throws IOException {
        text = Files.readString(Path.of("src/test/resources/saved", name));
    }

    private Result generate(byte[] bytes, Options options) throws IOException {
        Path file = Files.createDirectories(folder.resolve("my specs")).resolve(name);
        return Yaccoon.generate(List.of(Spec.of(Files.write(file, bytes), options)));
    }

    private Result generate(String spec) throws IOException {
        return generate(spec.getBytes(UTF_8), Options.DEFAULT);
    }

    private static String output(Result result) {
        assertThat(result.problems()).isEmpty();
        return result.files().stream().map(file -> file.path() + file.text()).collect(Collectors.joining());
    }

    /** The user's blanks are copied, and comments name the lines of the spec. */
    private static String code(Result result) {
        return result.files().stream()
                .map(file -> file.text().replaceAll(COMMENT + "|\\\\u000c|\\s", ""))
                .collect(Collectors.joining());
    }

    private List<MatchResult> places(String regex) {
        List<MatchResult> places =
                Pattern.compile(regex).matcher(text).results().toList();
        assertThat(places).isNotEmpty();
        return places;
    }

    @Test
    void encodingsAndLineEndsChangeNothing() throws IOException {
        String clean = output(generate(text));
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            byte[] marked = ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset);
            assertThat(output(generate(marked, Options.DEFAULT.withEncoding(ISO_8859_1))))
                    .isEqualTo(clean);
        }
        assertThat(output(generate(text.replace('\n', '\r') + "\u001A"))).isEqualTo(clean);
        for (Charset charset : List.of(Charset.forName("windows-1252"), Charset.forName("GBK"))) {
            assertThat(output(generate(text.getBytes(charset), Options.DEFAULT.withEncoding(charset))))
                    .isEqualTo(clean);
        }
    }

    @Test
    void blanksOfAnyKindChangeOnlyBlanks() throws IOException {
        for (String saved : List.of(
                text.strip(),
                text.replace(' ', '\t'),
                text.replace("\n", " \t\n"),
                text.replace("\n", "\f\n"),
                text.replace("\n", "\n\f"),
                text.replace("\n", "\n\f\n"))) {
            Result result = generate(saved);
            assertThat(result.problems()).as(saved).isEmpty();
            // A trace names the lines of rules, so the clean file must have as many.
            String clean = saved.contains("\f\n") && saved.contains("\n\f") ? text.replace("\n", "\n\n") : text;
            assertThat(code(result)).as(saved).isEqualTo(code(generate(clean)));
        }
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Options all = Options.DEFAULT.withStateListing(true).withEmbeddedRuntime(true);
        String clean = output(generate(text.getBytes(UTF_8), all));
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG", "th-TH-u-nu-thai")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(output(generate(text.getBytes(UTF_8), all))).isEqualTo(clean);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    /** The bytes are Windows-1252, then GBK, and then what happens to be UTF-8 for a line separator. */
    @Test
    void foreignBytesInAnyCommentAreAWarning() throws IOException {
        text = text.replace('é', 'e');
        String clean = code(generate(text));
        for (MatchResult comment : places("/\\*|//|\\(\\?#")) {
            String saved = text.substring(0, comment.end()) + "\u00E9 \u00D6\u00D0\u00CE\u00C4 \u00E2\u0080\u00A8"
                    + text.substring(comment.end());
            Result result = generate(saved.getBytes(ISO_8859_1), Options.DEFAULT);
            assertThat(result.problems())
                    .as(saved)
                    .singleElement()
                    .asString()
                    .contains("warning: byte 0xE9 in a comment");
            assertThat(code(result)).isEqualTo(clean);
        }
    }

    @Test
    void foreignBytesElsewhereAreAnErrorThatNamesTheLineAndTheFlag() throws IOException {
        text = text.replace('é', 'e').replaceAll(COMMENT, "");
        for (MatchResult line : places("(?m)^[^a-z\\n]*[a-z]")) {
            String before = text.substring(0, line.end());
            Result result = generate((before + "é" + text.substring(line.end())).getBytes(ISO_8859_1), Options.DEFAULT);
            assertThat(result.problems())
                    .as(before)
                    .anySatisfy(problem -> assertThat(problem.toString())
                            .contains(
                                    "error: byte 0xE9 on line " + before.lines().count(), "--encoding"));
            assertThat(result.problems().toString()).doesNotContain("U+DCE9");
        }
    }

    @Test
    void aCurlyQuoteOrANoBreakSpaceIsNamedWhereverItMatters() throws IOException {
        text = text.replaceAll(COMMENT, "");
        String clean = code(generate(text));
        Map<String, String> lookAlikes = Map.of(" ", "\u00A0", "\"", "\u201C", "'", "\u2019");
        for (MatchResult place : places("[ \"']")) {
            String saved =
                    text.substring(0, place.start()) + lookAlikes.get(place.group()) + text.substring(place.end());
            Result result = generate(saved);
            if (!code(result).equals(clean)) {
                assertThat(result.problems().toString())
                        .as(saved)
                        .contains(place.group().equals(" ") ? "no-break space (U+00A0)" : "curly quote");
            }
        }
    }
}
