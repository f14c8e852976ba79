package org.yaccoon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.compile.MemoryCompiler;
import org.yaccoon.compile.Program;

/** What came of some specs. If there is any error, there are no files. */
public final class Result {
    private final List<GeneratedFile> files;
    private final List<Problem> problems;
    private final List<Summary> summaries;
    private final List<Path> inputs;

    Result(List<GeneratedFile> files, List<Problem> problems, List<Summary> summaries, List<Path> inputs) {
        this.problems = List.copyOf(problems);
        this.files = succeeded() ? List.copyOf(files) : List.of();
        this.summaries = List.copyOf(summaries);
        this.inputs = List.copyOf(inputs);
    }

    /** Whether none of the problems is an error. */
    public boolean succeeded() {
        return problems.stream().noneMatch(Problem::isError);
    }

    /** The sources and reports, in the order of their specs. */
    public List<GeneratedFile> files() {
        return files;
    }

    /** Errors and warnings, spec by spec, each from top to bottom. */
    public List<Problem> problems() {
        return problems;
    }

    /** One for each spec that came as far as its automaton. */
    public List<Summary> summaries() {
        return summaries;
    }

    /** Every file that was read: the specs, their partners, and what they include. */
    public List<Path> inputs() {
        return inputs;
    }

    /**
     * Writes the files below a folder. A file that already has the right text is not touched, and no file is ever left
     * half written. A class that Yaccoon did not generate is kept as {@code NAME.java~} before it is replaced.
     *
     * @throws IOException also if a class of the embedded runtime would replace a file that was not generated
     */
    public void writeTo(Path folder) throws IOException {
        OutputFolder.write(folder, files);
    }

    /**
     * Compiles the Java in memory, and gives this result with the compiler's errors added, each at its place in a spec.
     *
     * @param classPath where the classes are that actions use; the runtime is always there
     * @param sourcePath where the sources are of such classes as are not compiled yet
     */
    public Result verified(List<Path> classPath, List<Path> sourcePath) {
        List<Problem> all = new ArrayList<>(problems);
        compile(new MemoryCompiler(classPath, sourcePath), all);
        return new Result(files, all, summaries, inputs);
    }

    /** See {@link Internal#run}. */
    Result run(Optional<Path> input, String inputName, List<Path> classPath) {
        List<Problem> all = new ArrayList<>(problems);
        compile(new MemoryCompiler(classPath, List.of()), all)
                .ifPresent(program -> all.addAll(new Launch(program, this, input, inputName).run()));
        return new Result(files, all, summaries, inputs);
    }

    private Optional<Program> compile(MemoryCompiler compiler, List<Problem> errors) {
        List<JavaSource> sources =
                files.stream().flatMap(file -> file.source().stream()).toList();
        if (sources.isEmpty()) {
            return Optional.empty();
        }
        if (!MemoryCompiler.isAvailable()) {
            errors.add(new Problem(files.get(0).spec().file().toString(), "this Java has no compiler; use a JDK"));
            return Optional.empty();
        }
        return compiler.compile(sources, diagnostic -> errors.add(new Problem(diagnostic)));
    }
}
