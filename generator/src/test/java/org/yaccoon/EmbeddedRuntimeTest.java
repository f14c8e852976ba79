package org.yaccoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedRuntimeTest {
    private static final Path SPECS = Path.of("src/test/resources/embed");
    private static final Options EMBED = Options.DEFAULT.withEmbeddedRuntime(true);

    @TempDir
    private Path folder;

    private static Result generate(Options options, Path... files) {
        return Yaccoon.generate(
                Stream.of(files).map(file -> Spec.of(file, options)).toList());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Compiles as clean Java 8 against nothing, and loads where the runtime is not. */
    private URLClassLoader compileAlone(Result... results) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("--release", "8", "-Xlint:all,-options", "-Werror"));
        arguments.addAll(List.of("-Xdoclint:reference", "-cp", classes.toString(), "-d", classes.toString()));
        for (Result result : results) {
            assertThat(result.problems()).isEmpty();
            result.writeTo(folder.resolve("out"));
            result.files()
                    .forEach(file ->
                            arguments.add(folder.resolve("out/" + file.path()).toString()));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    private static Object call(ClassLoader loader, String className, String method, String text) throws Exception {
        Method found = Stream.of(loader.loadClass(className).getMethods())
                .filter(each -> each.getName().equals(method)
                        && each.getParameterCount() == 1
                        && each.getParameterTypes()[0].isInstance(text))
                .findFirst()
                .orElseThrow();
        return found.invoke(null, text);
    }

    /** A variable hides the package "text" in the specs' code and ours. */
    @ParameterizedTest
    @ValueSource(strings = {"", "text."})
    void everyDialectRunsInOnePackageWithNoClassPath(String prefix) throws Exception {
        Result result = generate(
                EMBED.withPackage(prefix.replace(".", "")),
                Stream.of("Sum.y", "Words.l", "Letters.flex", "Bison.y", "Berkeley.y")
                        .map(SPECS::resolve)
                        .toArray(Path[]::new));
        assertThat(result.summaries().stream().map(Summary::dialect)).contains(Dialect.values());
        try (URLClassLoader loader = compileAlone(result)) {
            assertThat(call(loader, prefix + "SumParser", "test", "20 + 22"))
                    .isEqualTo("42 org.yaccoon.runtime.Tables");
            assertThat(call(loader, prefix + "SumParser", "test", "1 + + 2"))
                    .isEqualTo(prefix + "SyntaxException at column 5");
            assertThat(call(loader, prefix + "WordsScanner", "test", "ab1!")).isEqualTo("2");
            assertThat(call(loader, prefix + "Letters", "test", "12 ab")).isEqualTo("3");
            assertThat(call(loader, prefix + "Bison", "test", "aa")).isEqualTo("true");
            assertThat(call(loader, prefix + "Parser", "test", "four")).isEqualTo("4");

            List<String> exposed = new ArrayList<>();
            for (GeneratedFile file : result.files()) {
                Class<?> type = loader.loadClass(file.className().orElseThrow());
                if (file.isRuntime() && Modifier.isPublic(type.getModifiers())) {
                    exposed.add(type.getSimpleName());
                }
            }
            assertThat(exposed).containsExactly("Location", "SyntaxError", "SyntaxException", "TokenSource");
        }
    }

    @Test
    void everyClassOfTheRuntimeCanBeEmbedded() throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(Path.of("../runtime/src/main/java/org/yaccoon/runtime"))) {
            names = files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> !name.equals("package-info"))
                    .toList();
        }
        String fields = names.stream()
                .map(name -> "private org.yaccoon.runtime." + name + " a" + name + ";\n")
                .collect(Collectors.joining());
        Result result = generate(EMBED, write("All.l", "%%\na ;\n%%\n" + fields));
        assertThat(result.files()).hasSize(names.size() + 1);
        compileAlone(result).close();
    }

    @Test
    void onlyWhatIsNeededIsEmbedded() throws IOException {
        Result result = generate(EMBED, SPECS.resolve("Berkeley.y"));
        compileAlone(result).close();
        List<GeneratedFile> copies =
                result.files().stream().filter(GeneratedFile::isRuntime).toList();
        assertThat(copies)
                .isNotEmpty()
                .allSatisfy(copy -> assertThat(result.files())
                        .filteredOn(other -> other != copy)
                        .anyMatch(
                                other -> other.text().contains(copy.className().orElseThrow())));
        assertThat(copies)
                .noneMatch(copy -> copy.path().contains("Scan") || copy.path().contains("Repair"));
    }

    @Test
    void eachPackageHasItsOwnCopyAndAPairSharesItsGrammars() throws Exception {
        write("G.y", "%define api.package {parse}\n%token <int> N\n%type <int> s\n%%\ns : N ;\n");
        Path scanner =
                write("S.l", "%option grammar=\"G.y\" package=\"scan\"\n%%\n[0-9] return N(yycharat(0) - '0');\n");
        Result result = Yaccoon.generate(
                List.of(Spec.of(scanner, EMBED), Spec.of(SPECS.resolve("Sum.y"), EMBED.withPackage("a.b"))));
        assertThat(result.files().stream().map(GeneratedFile::path))
                .contains("parse/SyntaxException.java", "a/b/SyntaxException.java")
                .filteredOn(path -> path.startsWith("scan/"))
                .containsExactly("scan/SScanner.java");
        try (URLClassLoader loader = compileAlone(result)) {
            assertThat(call(loader, "parse.GParser", "parse", "7")).isEqualTo(7);
            assertThat(call(loader, "a.b.SumParser", "parse", "1+2")).isEqualTo(3);
        }
    }

    @Test
    void theStandInsForYaccAndLexShareACopyBesideTheirFiles() throws Exception {
        Options options = EMBED.withPeerLayout(true).withPackage("p");
        Result parser = generate(options.withDefine("%output", "gen/SumParser.java"), SPECS.resolve("Sum.y"));
        Result scanner = generate(options.withDefine("%output", "gen/SumScanner.java"), SPECS.resolve("Sum.l"));
        assertThat(parser.files()).allMatch(file -> file.path().matches("gen/\\w+\\.java"));
        try (URLClassLoader loader = compileAlone(parser, scanner)) {
            assertThat(call(loader, "p.SumParser", "parse", "1+2")).isEqualTo(3);
        }
    }

    @Test
    void aNameThatASpecOnlyHidesWorksInANamedPackage() throws Exception {
        Path grammar = write("G.y", "%token Location\n%%\ns : Location { @1.line(); } ;\n%%\nclass TokenSource {}\n");
        compileAlone(generate(EMBED.withPackage("p"), grammar)).close();
        assertThat(generate(EMBED, grammar).problems())
                .anyMatch(problem -> problem.line() == 5 && problem.message().endsWith("needs the name 'TokenSource'"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A.l | %option class=Location\\n%%\\na ; | the embedded runtime needs the name 'Location'",
                "A.l | %option class=location\\n%%\\na ; | would both write p/Location.java",
                "A.y | %language \"Java\"\\n%%\\ns : ;\\n%%\\nclass SyntaxError {} | needs the name 'SyntaxError'"
            })
    void aClassOfASpecMayNotTakeAName(String name, String text, String message) throws IOException {
        Result result =
                generate(EMBED.withPackage("p"), write(name, text.replace("\\n", "\n")), SPECS.resolve("Sum.y"));
        assertThat(result.succeeded()).isFalse();
        assertThat(result.problems()).singleElement().asString().contains(message);
    }

    @Test
    void aUsersFileIsNotReplacedByACopy() throws IOException {
        Path own = write("out/Location.java", "class Location {}");
        assertThatIOException()
                .isThrownBy(() -> generate(EMBED, SPECS.resolve("Sum.y")).writeTo(own.getParent()))
                .withMessageContaining("Location.java, which Yaccoon did not generate");
        assertThat(own).hasContent("class Location {}");
        assertThat(own.getParent().toFile().list()).containsExactly("Location.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a.package_name.longer.than.ours"})
    void javaErrorsKeepTheirPlacesInTheSpec(String packageName) throws IOException {
        Path grammar = write("G.y", """
                %{
                import org.yaccoon.runtime.SyntaxError;
                %}
                %%
                s : 'a' { org.yaccoon.runtime.Location é = @1; é.nope(); int i = (org.yaccoon.runtime.Location) é; }
                  | 'b' { missing(); } ;
                """);
        Result result = generate(EMBED.withPackage(packageName), grammar).verified(List.of(), List.of());
        assertThat(result.problems().stream().map(problem -> problem.line() + ":" + problem.column()))
                .containsExactlyInAnyOrder("5:50", "5:66", "6:11");
    }
}
