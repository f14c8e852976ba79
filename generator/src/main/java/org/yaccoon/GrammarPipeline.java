package org.yaccoon;

import java.util.Map;
import java.util.Optional;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.diagnostic.WarningPolicy;
import org.yaccoon.explain.conflict.ConflictCheck;
import org.yaccoon.explain.conflict.PrecedenceCheck;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.emit.JavaTargetCheck;
import org.yaccoon.yacc.emit.ParserEmitter;
import org.yaccoon.yacc.emit.ParserNames;
import org.yaccoon.yacc.emit.Tuning;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.grammar.GrammarBuilder;
import org.yaccoon.yacc.grammar.TypeCheck;
import org.yaccoon.yacc.grammar.UselessSymbols;
import org.yaccoon.yacc.grammar.ValueTypes;
import org.yaccoon.yacc.lr.ParseTable;
import org.yaccoon.yacc.lr.Tabulation;
import org.yaccoon.yacc.syntax.ForeignTarget;
import org.yaccoon.yacc.syntax.GrammarDialect;
import org.yaccoon.yacc.syntax.GrammarReader;
import org.yaccoon.yacc.syntax.GrammarSpec;
import org.yaccoon.yacc.syntax.Settings;

/** A grammar that has come as far as its table. */
record GrammarPipeline(GrammarSpec spec, ParserNames names, ParseTable table) {
    /**
     * Takes a file from its text to a parse table, and on to the checks for Java if it is {@code forJava}. Each pass runs
     * if it can still say something true, so there may be errors even if there is a table.
     */
    static Optional<GrammarPipeline> read(SourceFile file, Options options, boolean forJava, Diagnostics diagnostics) {
        Optional<GrammarSpec> written =
                GrammarReader.read(file, givenDialect(options), defines(options, diagnostics), diagnostics);
        if (written.isEmpty()) {
            return Optional.empty();
        }
        GrammarSpec spec = written.get();
        boolean wellFormed = !diagnostics.hasErrors();
        Optional<Diagnostic> foreign = ForeignTarget.of(spec);
        if (forJava && foreign.isPresent()) {
            diagnostics.add(foreign.get());
            return Optional.empty();
        }

        Optional<Grammar> whole = GrammarBuilder.build(spec, diagnostics);
        boolean typed = spec.dialect() == GrammarDialect.YACC && foreign.isEmpty();
        if (typed) {
            whole.ifPresent(grammar -> TypeCheck.check(grammar, new ValueTypes(spec, grammar), diagnostics));
        }
        ParserNames names = ParserNames.of(spec, options.packageName());
        if (forJava) {
            whole.ifPresent(grammar -> JavaTargetCheck.check(spec, grammar, names, diagnostics));
        }
        Optional<Grammar> useful =
                whole.filter(any -> wellFormed).flatMap(grammar -> UselessSymbols.remove(grammar, diagnostics));
        if (typed && !diagnostics.hasErrors()) {
            useful.filter(grammar -> grammar.ruleCount() < whole.orElseThrow().ruleCount())
                    .ifPresent(grammar -> TypeCheck.requireTypes(grammar, new ValueTypes(spec, grammar), diagnostics));
        }
        Optional<ParseTable> table = useful.flatMap(grammar -> Tabulation.of(grammar, spec, diagnostics));
        table.ifPresent(
                each -> ConflictCheck.check(each, spec.settings(), new WarningPolicy(options.warnings()), diagnostics));
        table.ifPresent(each -> PrecedenceCheck.check(each, diagnostics));
        return table.map(each -> new GrammarPipeline(spec, names, each));
    }

    private static Optional<GrammarDialect> givenDialect(Options options) {
        return options.dialect(Spec.Kind.GRAMMAR).map(each -> GrammarDialect.valueOf(each.name()));
    }

    GrammarDialect dialect() {
        return spec.dialect();
    }

    private static Settings defines(Options options, Diagnostics diagnostics) {
        Settings settings = Settings.NONE;
        for (Map.Entry<String, String> define : options.defines().entrySet()) {
            String text = define.getKey() + "=" + define.getValue();
            SourceFile origin = new SourceFile("<options>", text);
            Span span = origin.span(0, origin.text().length());
            settings = settings.define(
                    define.getKey(), define.getValue().replaceAll("^\\{(.*)}$|^\"(.*)\"$", "$1$2"), span, diagnostics);
        }
        return settings;
    }

    ParserEmitter emitter() {
        return new ParserEmitter(spec, table, names, Tuning.DEFAULT);
    }
}
