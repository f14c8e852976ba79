package org.yaccoon.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.yaccoon.Spec;
import org.yaccoon.diagnostic.DiagnosticRenderer;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.explain.input.SpecLoader;
import org.yaccoon.explain.view.Progress;
import org.yaccoon.explain.view.Refusal;
import org.yaccoon.lex.syntax.ScannerDialect;
import org.yaccoon.source.DeepStack;
import org.yaccoon.yacc.syntax.GrammarDialect;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** What the commands of the workbench share: how they read specs, show progress and report faults. */
abstract class WorkbenchCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private ScannerFlags scannerFlags = new ScannerFlags();

    /** Does all that can be slow, and returns what then gives the answer. Either may throw a {@link Refusal}. */
    abstract Runnable work(SpecLoader loader, Progress progress);

    @Override
    public final Integer call() {
        return DeepStack.call(this::answer);
    }

    private int answer() {
        Diagnostics diagnostics = new Diagnostics();
        DiagnosticRenderer renderer = Terminal.hasColour() ? DiagnosticRenderer.COLOURED : DiagnosticRenderer.PLAIN;
        Consumer<String> err = System.err::print;
        try {
            Runnable answer;
            try (Progress progress = new Progress(err)) {
                if (Terminal.isInteractive()) {
                    progress.start();
                }
                progress.stage("reading");
                answer = work(
                        new SpecLoader(
                                reading.reader(),
                                scannerFlags.words(),
                                reading.dialect(GrammarDialect.values()),
                                reading.dialect(ScannerDialect.values()),
                                diagnostics),
                        progress);
            } finally {
                diagnostics.inSourceOrder().forEach(each -> err.accept(renderer.render(each)));
            }
            answer.run();
            return Terminal.FINE;
        } catch (Refusal refusal) {
            err.accept(refusal.render(renderer));
            return Terminal.FAULT;
        }
    }

    /** The file, unless its extension says that it is of the other kind. */
    final Path expect(Spec.Kind kind, Path file) {
        if (Spec.Kind.of(file).filter(found -> found != kind).isPresent()) {
            throw wrongUsage("Expected a " + kind.name().toLowerCase(Locale.ROOT) + ", but got " + file);
        }
        return file;
    }

    final int within(String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw wrongUsage(flag + " takes a number from 1 to " + most);
        }
        return value;
    }

    final ParameterException wrongUsage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
