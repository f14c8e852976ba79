package org.yaccoon.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaccoon.Dialect;
import org.yaccoon.Options;
import org.yaccoon.source.SourceReader;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags on how to read a file, which every command has. */
final class ReadingFlags {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            description = "Overrides detection: yacc, bison or byaccj for grammars, lex or jflex for scanners.")
    private List<Dialect> dialects = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "CHARSET", description = "Of the files. Default: UTF-8.")
    private Charset encoding = SourceReader.DEFAULT.encoding();

    @Option(
            names = "--max-spec-size",
            paramLabel = "MIB",
            description = "How large a file may be. Default: ${DEFAULT-VALUE}.")
    private int maxSpecSize = SourceReader.DEFAULT.maxMebibytes();

    SourceReader reader() {
        try {
            return new SourceReader(encoding, maxSpecSize);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    Options applyTo(Options options) {
        Options changed = options.withEncoding(encoding).withMaxSpecSize(reader().maxMebibytes());
        for (Dialect dialect : dialects) {
            changed = changed.withDialect(dialect);
        }
        return changed;
    }

    /** The last dialect given that is one of these. */
    <D extends Enum<D>> Optional<D> dialect(D[] ofOneKind) {
        return dialects.stream()
                .flatMap(chosen ->
                        Stream.of(ofOneKind).filter(each -> each.name().equals(chosen.name())))
                .reduce((earlier, later) -> later);
    }
}
