package org.yaccoon.explain.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.explain.view.Refusal;
import org.yaccoon.lex.automaton.SpecAnalysis;
import org.yaccoon.lex.regex.Limits;
import org.yaccoon.lex.regex.RulePattern;
import org.yaccoon.lex.syntax.Includes;
import org.yaccoon.lex.syntax.ScannerDialect;
import org.yaccoon.lex.syntax.ScannerReader;
import org.yaccoon.lex.syntax.ScannerSpec;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.SourceReader;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.grammar.GrammarBuilder;
import org.yaccoon.yacc.grammar.UselessSymbols;
import org.yaccoon.yacc.syntax.GrammarDialect;
import org.yaccoon.yacc.syntax.GrammarReader;
import org.yaccoon.yacc.syntax.GrammarSpec;

/** Reads files. Warnings and errors go to {@code diagnostics}, and after an error each method throws a {@link Refusal}. */
public record SpecLoader(
        SourceReader files,
        List<String> scannerOptions,
        Optional<GrammarDialect> grammarDialect,
        Optional<ScannerDialect> scannerDialect,
        Diagnostics diagnostics) {
    /** Reads UTF-8 and detects dialects. */
    public SpecLoader(Diagnostics diagnostics) {
        this(SourceReader.DEFAULT, List.of(), Optional.empty(), Optional.empty(), diagnostics);
    }

    public SourceFile source(Path file) {
        try {
            return files.read(file);
        } catch (IOException e) {
            throw new Refusal(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    public LoadedGrammar grammar(Path file) {
        return grammar(source(file));
    }

    public LoadedGrammar grammar(SourceFile file) {
        GrammarSpec spec = GrammarReader.read(file, grammarDialect, diagnostics).orElseThrow(Refusal::reported);
        Grammar whole = sound(GrammarBuilder.build(spec, diagnostics));
        return new LoadedGrammar(spec, whole, sound(UselessSymbols.remove(whole, diagnostics)));
    }

    public LoadedScanner scanner(Path file) {
        return scanner(source(file));
    }

    public LoadedScanner scanner(SourceFile file) {
        ScannerSpec spec = sound(Optional.of(reader().read(file, diagnostics)));
        return new LoadedScanner(spec, sound(SpecAnalysis.automaton(spec, diagnostics)));
    }

    public RulePattern pattern(SourceFile text) {
        return sound(reader().readPattern(text, diagnostics));
    }

    private ScannerReader reader() {
        return new ScannerReader(scannerDialect, scannerOptions, Includes.fromDisk(files), Limits.DEFAULT);
    }

    private <T> T sound(Optional<T> result) {
        return result.filter(any -> !diagnostics.hasErrors()).orElseThrow(Refusal::reported);
    }
}
