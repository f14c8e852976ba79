package org.yaccoon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.diagnostic.WarningPolicy;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.syntax.Includes;
import org.yaccoon.lex.syntax.ScannerDialect;
import org.yaccoon.lex.syntax.ScannerReader;
import org.yaccoon.source.SourceFile;

/** One spec that has been read from its file and taken as far as its automaton. */
final class Unit {
    private final Spec spec;
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<Problem> fileProblems = new ArrayList<>();
    private final Optional<SourceFile> source;
    private final Optional<GrammarPipeline> grammar;
    private final Optional<ScannerPipeline> scanner;

    Unit(Spec spec, boolean forJava) {
        this.spec = spec;
        Options options = spec.options();
        source = withinHeap(this::read);
        grammar = source.filter(file -> spec.kind() == Spec.Kind.GRAMMAR)
                .flatMap(file -> withinHeap(() -> GrammarPipeline.read(file, options, forJava, diagnostics)));
        scanner = source.filter(file -> spec.kind() == Spec.Kind.SCANNER)
                .flatMap(file -> withinHeap(() -> ScannerPipeline.read(file, scannerReader(options), diagnostics)));
    }

    private static ScannerReader scannerReader(Options options) {
        return new ScannerReader(
                options.dialect(Spec.Kind.SCANNER).map(each -> ScannerDialect.valueOf(each.name())),
                options.scannerOptions(),
                Includes.fromDisk(options.reader()),
                Limits.DEFAULT);
    }

    private Optional<SourceFile> read() {
        try {
            return Optional.of(spec.options().reader().read(spec.file()));
        } catch (IOException e) {
            fail(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /**
     * A limit may be raised past what the heap can hold. That must not bring down a build tool's JVM, and need not: all
     * that the stage held is garbage once it has been left.
     */
    <T> Optional<T> withinHeap(Supplier<Optional<T>> stage) {
        try {
            return stage.get();
        } catch (OutOfMemoryError e) {
            fail(
                    "this spec does not fit in the Java heap; give Java more with -Xmx, or lower the limits to find the rule at fault");
            return Optional.empty();
        }
    }

    void fail(String message) {
        fileProblems.add(new Problem(spec.file().toString(), message));
    }

    Spec spec() {
        return spec;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    Optional<SourceFile> source() {
        return source;
    }

    Optional<GrammarPipeline> grammar() {
        return grammar;
    }

    Optional<ScannerPipeline> scanner() {
        return scanner;
    }

    Optional<Summary> summary() {
        return grammar.map(each -> new Summary(spec, each)).or(() -> scanner.map(each -> new Summary(spec, each)));
    }

    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(List.of(spec.file()));
        scanner.ifPresent(each -> each.includes().forEach(file -> inputs.add(Path.of(file.name()))));
        return inputs;
    }

    List<Problem> problems() {
        WarningPolicy policy = new WarningPolicy(spec.options().warnings());
        List<Problem> problems = new ArrayList<>(fileProblems);
        diagnostics
                .inSourceOrder()
                .forEach(each -> policy.apply(each).map(Problem::new).ifPresent(problems::add));
        return problems;
    }
}
