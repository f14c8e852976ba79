package org.yaccoon;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.yaccoon.source.SourceReader;

/** How to treat a spec. Options are immutable: each {@code with} method gives a changed copy. */
public final class Options {
    /** UTF-8, dialects detected, and nothing generated but Java. */
    public static final Options DEFAULT = new Options();

    // Only change() writes these, on a copy that nothing else has seen yet.
    private String packageName = "";
    private final Map<Spec.Kind, Dialect> dialects = new EnumMap<>(Spec.Kind.class);
    private SourceReader reader = SourceReader.DEFAULT;
    private final Map<String, String> defines = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> scannerOptions = new ArrayList<>();
    private boolean embedsRuntime;
    private boolean stateListing;
    private boolean graph;
    private boolean htmlReport;
    private boolean peerLayout;

    private Options() {}

    private Options change(Consumer<Options> change) {
        Options copy = new Options();
        copy.packageName = packageName;
        copy.dialects.putAll(dialects);
        copy.reader = reader;
        copy.defines.putAll(defines);
        copy.warnings.addAll(warnings);
        copy.scannerOptions.addAll(scannerOptions);
        copy.embedsRuntime = embedsRuntime;
        copy.stateListing = stateListing;
        copy.graph = graph;
        copy.htmlReport = htmlReport;
        copy.peerLayout = peerLayout;
        change.accept(copy);
        return copy;
    }

    /** The package for a spec that names none. */
    public Options withPackage(String name) {
        return change(copy -> copy.packageName = name);
    }

    /** Overrides detection. A dialect of grammars leaves scanners alone, and the other way round. */
    public Options withDialect(Dialect chosen) {
        return change(copy -> copy.dialects.put(chosen.kind(), chosen));
    }

    /** The encoding of a spec that has no byte-order mark; UTF-8 unless set. */
    public Options withEncoding(Charset charset) {
        return change(copy -> copy.reader = new SourceReader(charset, reader.maxMebibytes()));
    }

    /**
     * How large a spec, or a file that it includes, may be; 16 MiB unless set.
     *
     * @throws IllegalArgumentException unless the limit is from 1 to 256
     */
    public Options withMaxSpecSize(int mebibytes) {
        return change(copy -> copy.reader = new SourceReader(reader.encoding(), mebibytes));
    }

    /** Sets a variable of a grammar as {@code %define} does, and overrides the grammar's own value. */
    public Options withDefine(String name, String value) {
        return change(copy -> copy.defines.put(name, value));
    }

    /** Gives a scanner an option, such as {@code caseless} or {@code jlex}, as if its first line were that {@code %option}. */
    public Options withScannerOption(String option) {
        return change(copy -> copy.scannerOptions.add(option));
    }

    /** Adds a switch of {@code -W}, such as {@code error}, {@code none} or {@code no-precedence}. */
    public Options withWarnings(String setting) {
        return change(copy -> copy.warnings.add(setting));
    }

    /**
     * Whether the classes of the runtime that the generated code needs become sources in its package, so that it has no
     * dependency. A scanner that has a grammar does as the grammar does.
     */
    public Options withEmbeddedRuntime(boolean wanted) {
        return change(copy -> copy.embedsRuntime = wanted);
    }

    /** Whether a grammar also gives the listing of its states and conflicts, as {@code NAME.output}. */
    public Options withStateListing(boolean wanted) {
        return change(copy -> copy.stateListing = wanted);
    }

    /** Whether a grammar also gives the page of {@code yaccoon report}, with its scanner's DFA, as {@code NAME.html}. */
    public Options withHtmlReport(boolean wanted) {
        return change(copy -> copy.htmlReport = wanted);
    }

    Options withGraph(boolean wanted) {
        return change(copy -> copy.graph = wanted);
    }

    Options withPeerLayout(boolean wanted) {
        return change(copy -> copy.peerLayout = wanted);
    }

    String packageName() {
        return packageName;
    }

    Optional<Dialect> dialect(Spec.Kind kind) {
        return Optional.ofNullable(dialects.get(kind));
    }

    SourceReader reader() {
        return reader;
    }

    Map<String, String> defines() {
        return defines;
    }

    List<String> scannerOptions() {
        return scannerOptions;
    }

    List<String> warnings() {
        return warnings;
    }

    boolean embedsRuntime() {
        return embedsRuntime;
    }

    boolean stateListing() {
        return stateListing;
    }

    boolean htmlReport() {
        return htmlReport;
    }

    boolean graph() {
        return graph;
    }

    boolean peerLayout() {
        return peerLayout;
    }

    /** Every setting, so that equal texts mean equal options. The form of the text may change. */
    @Override
    public String toString() {
        return List.of(
                        packageName,
                        dialects,
                        reader,
                        defines,
                        scannerOptions,
                        warnings,
                        embedsRuntime,
                        stateListing,
                        graph,
                        htmlReport,
                        peerLayout)
                .toString();
    }
}
