package org.yaccoon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.explain.AutomatonGraph;
import org.yaccoon.explain.StateListing;
import org.yaccoon.explain.input.LoadedScanner;
import org.yaccoon.explain.report.HtmlReport;
import org.yaccoon.yacc.syntax.GrammarDialect;
import org.yaccoon.yacc.syntax.Settings;
import org.yaccoon.yacc.syntax.Variable;

/** The files that come of a grammar, under our names or under those that Bison and BYacc/J would write. */
final class GrammarFiles {
    private GrammarFiles() {}

    static List<GeneratedFile> of(
            Spec spec, GrammarPipeline grammar, Optional<String> scanner, Optional<ScannerPipeline> partner) {
        Options options = spec.options();
        Settings settings = grammar.spec().settings();
        List<JavaSource> sources = grammar.emitter().emit(scanner);
        String parser =
                options.peerLayout() ? peerParser(grammar) : sources.get(0).path();
        String folder = parser.substring(0, parser.lastIndexOf('/') + 1);
        String stem = options.peerLayout()
                ? peerStem(grammar)
                : folder + grammar.spec().file().baseName();

        List<GeneratedFile> files = new ArrayList<>(List.of(new GeneratedFile(spec, parser, sources.get(0))));
        sources.stream()
                .skip(1)
                .forEach(source -> files.add(new GeneratedFile(spec, folder + source.className() + ".java", source)));
        if (options.stateListing() || settings.flag(Variable.VERBOSE, false)) {
            String path = settings.text(Variable.REPORT_FILE)
                    .filter(any -> options.peerLayout())
                    .orElse(stem + ".output");
            files.add(new GeneratedFile(spec, path, StateListing.of(grammar.table())));
        }
        if (options.graph()) {
            String path = settings.text(Variable.GRAPH_FILE)
                    .filter(any -> options.peerLayout())
                    .orElse(stem + ".gv");
            files.add(new GeneratedFile(spec, path, AutomatonGraph.of(grammar.table())));
        }
        if (options.htmlReport()) {
            Optional<LoadedScanner> dfa = partner.map(each -> new LoadedScanner(each.spec(), each.automaton()));
            files.add(new GeneratedFile(spec, stem + ".html", HtmlReport.of(grammar.spec(), grammar.table(), dfa)));
        }
        return files;
    }

    private static String peerParser(GrammarPipeline grammar) {
        Settings settings = grammar.spec().settings();
        String stem = grammar.dialect() == GrammarDialect.BISON
                ? settings.text(Variable.FILE_PREFIX)
                        .orElse(grammar.spec().file().baseName())
                : grammar.names().className();
        return settings.text(Variable.OUTPUT).orElse(stem + ".java");
    }

    /** What the names of reports begin with. */
    private static String peerStem(GrammarPipeline grammar) {
        Settings settings = grammar.spec().settings();
        boolean likeBison =
                grammar.dialect() == GrammarDialect.BISON && !settings.flag(Variable.YACC_FILE_NAMES, false);
        return settings.text(Variable.OUTPUT)
                .map(output -> output.replaceFirst("(\\.tab)?\\.[^./]*$", ""))
                .or(() -> settings.text(Variable.FILE_PREFIX))
                .orElse(likeBison ? grammar.spec().file().baseName() : "y");
    }
}
