package org.yaccoon;

import java.util.Optional;
import org.yaccoon.codegen.JavaSource;

/** A Java source or a report that has been generated, but not yet written. */
public final class GeneratedFile {
    private final Spec spec;
    private final String path;
    private final String text;
    private final Optional<JavaSource> source;
    private final boolean runtime;

    private GeneratedFile(Spec spec, String path, String text, Optional<JavaSource> source, boolean runtime) {
        this.spec = spec;
        this.path = path;
        this.text = text;
        this.source = source;
        this.runtime = runtime;
    }

    GeneratedFile(Spec spec, String path, JavaSource source) {
        this(spec, path, source.text(), Optional.of(source), false);
    }

    GeneratedFile(Spec spec, String path, String report) {
        this(spec, path, report, Optional.empty(), false);
    }

    static GeneratedFile ofRuntime(Spec spec, String path, JavaSource copy) {
        return new GeneratedFile(spec, path, copy.text(), Optional.of(copy), true);
    }

    GeneratedFile with(JavaSource changed) {
        return new GeneratedFile(spec, path, changed);
    }

    boolean isRuntime() {
        return runtime;
    }

    /** The spec that it comes from, or for a class of the embedded runtime the first spec of its package. */
    public Spec spec() {
        return spec;
    }

    /** Where it belongs below the output folder, with {@code /} between folders. */
    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The qualified name of its class, unless it is a report. */
    public Optional<String> className() {
        return source.map(JavaSource::qualifiedName);
    }

    Optional<JavaSource> source() {
        return source;
    }

    @Override
    public String toString() {
        return path;
    }
}
