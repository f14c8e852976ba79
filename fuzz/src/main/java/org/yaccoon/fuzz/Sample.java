package org.yaccoon.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.yaccoon.runtime.SyntaxError;
import org.yaccoon.samples.calculator.CalculatorParser;
import org.yaccoon.samples.calculator.CalculatorScanner;
import org.yaccoon.samples.cdecl.CdeclParser;
import org.yaccoon.samples.cdecl.CdeclScanner;
import org.yaccoon.samples.cool.CoolParser;
import org.yaccoon.samples.cool.CoolScanner;
import org.yaccoon.samples.json.JsonParser;
import org.yaccoon.samples.json.JsonScanner;
import org.yaccoon.samples.pascal.syntax.PascalParser;
import org.yaccoon.samples.pascal.syntax.PascalScanner;
import org.yaccoon.samples.wordcount.WordCountScanner;

/**
 * A sample's generated code, with the two ways to give it text.
 *
 * @param outcome runs a scanner to its end, and tells all that came of it
 */
record Sample<S>(Function<String, S> fromString, Function<Reader, S> fromReader, Function<S, String> outcome) {
    static final Sample<CalculatorScanner> CALCULATOR =
            new Sample<>(CalculatorScanner::new, CalculatorScanner::new, scanner -> {
                ByteArrayOutputStream printed = new ByteArrayOutputStream();
                PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
                CalculatorParser parser = new CalculatorParser(scanner, out, out);
                return describe(parser.yyparse(), parser.errors()) + printed.toString(StandardCharsets.UTF_8);
            });

    static final Sample<CdeclScanner> CDECL = new Sample<>(CdeclScanner::new, CdeclScanner::new, scanner -> {
        CdeclParser parser = new CdeclParser(scanner);
        return describe(parser.yyparse(), parser.errors()) + parser.result();
    });

    // The trees of the next three are left out, as Java prints them by recursion.
    static final Sample<CoolScanner> COOL = new Sample<>(CoolScanner::new, CoolScanner::new, scanner -> {
        CoolParser parser = new CoolParser(scanner);
        return describe(parser.yyparse(), parser.errors());
    });

    static final Sample<JsonScanner> JSON = new Sample<>(JsonScanner::new, JsonScanner::new, scanner -> {
        JsonParser parser = new JsonParser(scanner);
        return describe(parser.yyparse(), parser.errors());
    });

    static final Sample<PascalScanner> PASCAL = new Sample<>(PascalScanner::new, PascalScanner::new, scanner -> {
        PascalParser parser = new PascalParser(scanner);
        return describe(parser.yyparse(), parser.errors());
    });

    static final Sample<WordCountScanner> WORDCOUNT =
            new Sample<>(WordCountScanner::new, WordCountScanner::new, WordCountScanner::count);

    private static String describe(int status, List<SyntaxError> errors) {
        if (status != 0 && errors.isEmpty()) {
            throw new AssertionError("the parser gave up without an error");
        }
        return errors.stream()
                .map(error -> error.location().offset() + " " + error.location() + " " + error.message() + "\n")
                .collect(Collectors.joining("", "status " + status + "\n", ""));
    }

    String run(String text) {
        return outcome.apply(fromString.apply(text));
    }

    /** A text must give the same whether it comes whole or a few characters at a time. */
    void requireOneOutcome(String text) {
        Reader trickle = new StringReader(text) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 1 + text.length() % 7));
            }
        };
        String whole = run(text);
        String piecewise = outcome.apply(fromReader.apply(trickle));
        if (!whole.equals(piecewise)) {
            throw new AssertionError("a string gives\n" + whole + "\nbut a reader gives\n" + piecewise);
        }
    }
}
