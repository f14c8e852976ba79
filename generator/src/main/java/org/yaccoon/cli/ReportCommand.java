package org.yaccoon.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.yaccoon.Spec;
import org.yaccoon.explain.input.LoadedGrammar;
import org.yaccoon.explain.input.LoadedScanner;
import org.yaccoon.explain.input.SpecLoader;
import org.yaccoon.explain.report.HtmlReport;
import org.yaccoon.explain.view.Progress;
import org.yaccoon.explain.view.Refusal;
import org.yaccoon.source.SourceReader;
import org.yaccoon.yacc.lr.ParseTable;
import org.yaccoon.yacc.lr.Tabulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Writes one HTML page with a grammar's conflicts, railroad diagrams, sets and states, and a scanner's DFA.",
        footer = "  yaccoon report Calc.y Calc.l -o report.html")
final class ReportCommand extends WorkbenchCommand {
    @Mixin
    private GrammarAndScanner files = new GrammarAndScanner();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: ${DEFAULT-VALUE}.")
    private Path output = Path.of("report.html");

    @Override
    Runnable work(SpecLoader loader, Progress progress) {
        if (Spec.Kind.of(output).isPresent()) {
            throw wrongUsage("The report would take the place of a spec: " + output);
        }
        LoadedGrammar loaded = files.grammar(this, loader);
        Optional<LoadedScanner> partner = files.scanner(this, loader);
        progress.stage("building the table");
        ParseTable table = Tabulation.of(loaded.grammar(), loaded.spec(), loader.diagnostics())
                .orElseThrow(Refusal::reported);
        progress.stage("explaining the conflicts and the states");
        String page = HtmlReport.of(loaded.spec(), table, partner);
        return () -> write(page);
    }

    private void write(String page) {
        try {
            Path folder = output.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(output, page.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new Refusal(output.toString(), "cannot write this file: " + SourceReader.reason(e));
        }
    }
}
