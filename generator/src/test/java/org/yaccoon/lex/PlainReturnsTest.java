package org.yaccoon.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.testing.Compiled;

class PlainReturnsTest {
    private static final String RULES = """
            a       return 1;
            b       |
            c       { return (2); }
            d       return ' ';
            e       return '\\n';
            [+*]    return yycharat(0);
            f       return (1) + (2);
            g       return counter;
            h       { counter++; return 4; }
            i       return -1;
            j       return 010;
            k       return '\\0';
            """;

    private static String run(String options, String input) {
        JavaSource source = Scanners.generate("Plain", options + "%%\n" + RULES + "%%\nint counter = 7;");
        assertThat(source.text()).contains("YY_RETURN");
        return Scanners.run(Compiled.of(List.of(source)), "Plain", input);
    }

    @Test
    void actionsReturnTheSameFromTheTableAsFromTheirCode() {
        assertThat(run("", "abcde+*fghgijka")).isEqualTo("<1><2><2><32><10><43><42><3><7><4><8><-1><8>");
    }

    @Test
    void theTableHidesNoNameFromTheActions() {
        String options = "%code { int yytoken = 9; }\n%option post-action=\"counter = yytoken;\"\n";
        JavaSource source =
                Scanners.generate("Plain", options + "%%\n" + RULES + "x ;\ny return yytoken;\n%%\nint counter = 7;");

        assertThat(source.text()).contains("YY_RETURN");
        assertThat(Scanners.run(Compiled.of(List.of(source)), "Plain", "ayxg")).isEqualTo("<1><9><9>");
    }

    @Test
    void theActionBeforeEachRuleStillRuns() {
        assertThat(run("%option pre-action=\"counter++;\"\n", "abg")).isEqualTo("<1><2><10>");
    }
}
