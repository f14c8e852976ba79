package org.yaccoon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaccoon.runtime.SyntaxException;
import org.yaccoon.testing.Compiled;

/** Whatever names and text a spec holds, its Java compiles or it gets an error. */
class SpecTextTest {
    private static final String BISON = "%language \"Java\"\n%define parse.error detailed\n%define parse.trace\n";
    private static final String BYACCJ = "%token <ival> N\n";
    private static final String BYACCJ_CODE = "%%\nint yylex() { return 0; }\nvoid yyerror(String s) {}\n";

    @TempDir
    private Path folder;

    private Result generate(String... namesAndTexts) throws IOException {
        List<Spec> specs = new ArrayList<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Path file = Files.writeString(folder.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
            specs.add(Spec.of(file, Options.DEFAULT.withWarnings("none")));
        }
        return Yaccoon.generate(specs);
    }

    private static Compiled compile(Result result) {
        assertThat(result.problems()).isEmpty();
        assertThat(result.files()).allMatch(file -> file.text().chars().allMatch(c -> c < 0x7F));
        return Compiled.of(
                result.files().stream().flatMap(file -> file.source().stream()).toList());
    }

    @Test
    void textInCommentsAndStringsStaysText() throws IOException {
        String text = "*/ /* \\u \\u000a $L $1 $$ $> \u2028 \u0001 <p> @x & %d {0} ' \uD83D\uDE00";
        String quoted = '"' + text.replace("\\", "\\\\") + '"';
        String rules = "%token T " + quoted + "\n%%\ns$L : " + quoted + " '$' '\\\\' 'u' '*' '/' '\u2028' ;\n";
        String pattern = quoted + "|[*/]|\\\\u|\\u000a|\\$L";
        Compiled compiled = compile(generate(
                "A$L.y", "%define parse.trace\n%define parse.recovery repair\n" + rules,
                "A$L.l", "%option debug\n%%\n" + pattern + " return T;\n",
                "B.y", BISON + rules.replace("'\u2028'", ""),
                "C.y", BYACCJ + rules.replace("'\u2028'", "") + BYACCJ_CODE,
                "D.flex", "%%\n%int\n%debug\n%%\n" + pattern + " { return 1; }\n"));
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> compiled.call("ALParser", "parse", ""))
                .satisfies(e -> assertThat(e.errors().get(0).expected())
                        .singleElement()
                        .asString()
                        .contains(text.substring(15)));
    }

    @Test
    void aFileMayHaveAnyName() throws IOException {
        assumeThat(System.getProperty("sun.jnu.encoding"))
                .as("the encoding of file names")
                .isEqualTo("UTF-8");
        Result result = generate(
                "1 caf\u00E9 \u2028$L.y", "%%\ns : 'a' { int i; } ;", "1 caf\u00E9 \u2028$L.l", "%%\na return 'a';");
        compile(result).call("_1Caf\u00E9LParser", "parse", "a");
        assertThat(result.verified(List.of(), List.of()).problems()).isEmpty();
    }

    @Test
    void keywordsAndTheNamesOfObjectsMethodsWork() throws IOException {
        String names = " class int null java org wait toString String Object ";
        compile(generate(
                "A.y", "%token <int>" + names + "\n%%\nif :" + names + ";\n",
                "A.l", "%%\na return class_(1);\n",
                "B.y", BISON + "%token" + names + "\n%%\nif :" + names + ";\n"));
    }

    @Test
    void anAccentInANameMayBeACharacterOfItsOwn() throws IOException {
        compile(generate(
                        "A.y", "%token Ze\u0301ro\n%%\ne\u0301 : Ze\u0301ro ;\n",
                        "A.l", "%x E\u0301\nD\u0301 0\n%%\n{D\u0301} return Ze\u0301ro;\n<E\u0301>a ;\n"))
                .call("AParser", "parse", "0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    S.l    | %x YY_TABLES~%%~a ;                                      | YY_TABLES
                    S.l    | %x class~%%~a ;                                          | class
                    S.l    | %option class=record~%%~a ;                              | record
                    S.flex | %%~%int~%state YYEOF~%%~a {}                             | YYEOF
                    S.flex | %%~%class java~%%~a {}                                   | java
                    G.y    | %parse-param {String org}~%%~s : ;                       | org
                    G.y    | %parse-param {String yynerrs}~%%~s : ;                   | yynerrs
                    G.y    | %token <ival> YYERRCODE~%%~s : ;                         | YYERRCODE
                    G.y    | %language "Java"~%define api.parser.class {Lexer}~%%~s : ; | Lexer
                    G.y    | %language "Java"~%parse-param {int SymbolKind}~%%~s : ;  | SymbolKind
                    """)
    void aNameThatCannotWorkIsAnErrorAtItsPlace(String file, String lines, String name) throws IOException {
        String text = lines.replace('~', '\n');
        String before = text.substring(0, text.indexOf(name));
        assertThat(generate(file, text).problems()).singleElement().satisfies(error -> {
            assertThat(error.message()).contains("'" + name + "'");
            assertThat(error.line()).isEqualTo(before.lines().count());
        });
    }

    @Test
    void parseReadsAFileByItsMarkOrItsCharset() throws IOException {
        Compiled compiled = compile(generate(
                "W.y", "%token <String> WORD\n%type <String> s\n%%\ns : WORD | s WORD { $$ = $1 + $2; } ;",
                "W.l", "%%\n\\p{L}+ return WORD(yytext());\n\\s ;"));
        Path file = folder.resolve("input");
        assertThat(compiled.call("WParser", "parse", Files.writeString(file, "a\r\nb\u00E9")))
                .isEqualTo("ab\u00E9");
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            Files.writeString(file, "\uFEFFa b\u00E9", charset);
            assertThat(compiled.call("WParser", "parse", file)).isEqualTo("ab\u00E9");
            assertThat(compiled.call("WParser", "parse", file, ISO_8859_1)).isEqualTo("ab\u00E9");
        }
        Files.writeString(file, "a\n b\u00E9 c", ISO_8859_1);
        assertThat(compiled.call("WParser", "parse", file, ISO_8859_1)).isEqualTo("ab\u00E9c");
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> compiled.call("WParser", "parse", file))
                .withMessageStartingWith("2:3");
    }
}
