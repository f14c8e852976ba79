package org.yaccoon.lex;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.codegen.TokenTable;
import org.yaccoon.diagnostic.DiagnosticRenderer;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.lex.automaton.ScannerAutomaton;
import org.yaccoon.lex.automaton.SpecAnalysis;
import org.yaccoon.lex.emit.ScannerEmitter;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.syntax.Includes;
import org.yaccoon.lex.syntax.ScannerReader;
import org.yaccoon.lex.syntax.ScannerSpec;
import org.yaccoon.runtime.TokenSource;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.SourceReader;
import org.yaccoon.testing.Compiled;
import org.yaccoon.testing.Printed;

/** Takes the text of a spec through the passes, and runs what comes out. */
final class Scanners {
    private Scanners() {}

    static ScannerSpec read(SourceFile file, Diagnostics diagnostics) {
        Includes includes = Includes.fromDisk(SourceReader.DEFAULT);
        return new ScannerReader(Optional.empty(), List.of(), includes, Limits.DEFAULT).read(file, diagnostics);
    }

    static ScannerAutomaton automaton(String text) {
        Diagnostics diagnostics = new Diagnostics();
        return analyse(read(new SourceFile("Test.l", text), diagnostics), diagnostics)
                .orElseThrow(() -> new AssertionError(render(diagnostics)));
    }

    private static Optional<ScannerAutomaton> analyse(ScannerSpec spec, Diagnostics diagnostics) {
        return diagnostics.hasErrors() ? Optional.empty() : SpecAnalysis.automaton(spec, diagnostics);
    }

    static Optional<JavaSource> tryGenerate(
            SourceFile file, String className, TokenTable tokens, int directBudget, Diagnostics diagnostics) {
        ScannerSpec spec = read(file, diagnostics);
        return analyse(spec, diagnostics).flatMap(automaton -> {
            ScannerEmitter emitter = new ScannerEmitter(spec, automaton);
            String name = className == null ? emitter.className() : className;
            return emitter.emit(emitter.packageName().orElse(""), name, tokens, directBudget, diagnostics);
        });
    }

    static JavaSource generate(SourceFile file, String className, TokenTable tokens, int directBudget) {
        Diagnostics diagnostics = new Diagnostics();
        return tryGenerate(file, className, tokens, directBudget, diagnostics)
                .orElseThrow(() -> new AssertionError(render(diagnostics)));
    }

    static JavaSource generate(String className, String text) {
        return generate(new SourceFile(className + ".l", text), className, null, ScannerEmitter.DIRECT_BUDGET);
    }

    static String render(Diagnostics diagnostics) {
        return diagnostics.inSourceOrder().stream()
                .map(DiagnosticRenderer.PLAIN::render)
                .collect(Collectors.joining());
    }

    /** A new scanner on a {@link Reader} or a {@link CharSequence}. */
    static Object create(Compiled compiled, String className, Object input) {
        try {
            Class<?> type = input instanceof Reader ? Reader.class : CharSequence.class;
            var constructor = compiled.load(className).getDeclaredConstructor(type);
            constructor.setAccessible(true);
            return constructor.newInstance(input);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static TokenSource open(Compiled compiled, String className, Object input) {
        return (TokenSource) create(compiled, className, input);
    }

    /** Scans to the end, and returns all that was printed, with each returned token in angle brackets. */
    static String run(Compiled compiled, String className, Object input) {
        return Printed.by(() -> {
            TokenSource scanner = open(compiled, className, input);
            for (int token = scanner.yylex(); token != 0; token = scanner.yylex()) {
                System.out.print("<" + token + ">");
            }
        });
    }

    /** A reader that hands over from 1 to {@code most} characters at a time, with no regard for surrogate pairs. */
    static Reader inPieces(String text, Random random, int most) {
        return new StringReader(text) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(most)));
            }
        };
    }
}
