package org.yaccoon.yacc.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Everything that a grammar file says, each kind of thing in the order of the file. */
public record GrammarSpec(
        SourceFile file,
        GrammarDialect dialect,
        List<SymbolDeclaration> symbols,
        List<Term.Name> starts,
        Settings settings,
        List<CodeSection> code,
        List<RuleSyntax> rules) {

    /** The code of the given kinds. */
    public List<Span> code(CodeSection.Kind... kinds) {
        List<CodeSection.Kind> wanted = List.of(kinds);
        return code.stream()
                .filter(section -> wanted.contains(section.kind()))
                .map(CodeSection::code)
                .toList();
    }

    /** The tags in the declarations and in the heads of rules. */
    public Stream<Tag> tags() {
        return Stream.concat(
                symbols.stream().flatMap(each -> each.entries().stream()).flatMap(entry -> entry.tag().stream()),
                rules.stream().flatMap(rule -> rule.tag().stream()));
    }

    /** Whether default reductions, unreachable states and the count of conflicts are Berkeley Yacc's, and not Bison's. */
    public boolean wantsBerkeleyTables() {
        return dialect == GrammarDialect.BYACCJ;
    }

    public GrammarSpec with(Settings newSettings) {
        return new GrammarSpec(file, dialect, symbols, starts, newSettings, code, rules);
    }
}
