package org.yaccoon;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.lex.syntax.ScannerDialect;
import org.yaccoon.source.SourceReader;
import org.yaccoon.source.Span;
import org.yaccoon.yacc.syntax.GrammarDialect;

/**
 * Finds each scanner's grammar: the one that {@code %option grammar} names, or else the one with its base name in its
 * folder. Only the default dialects pair by name, as the others have glue of their own.
 */
final class Pairing {
    private final Map<Path, Unit> units = new LinkedHashMap<>();
    private final Map<Unit, Unit> grammarOf = new LinkedHashMap<>();
    private final boolean forJava;

    /** For Java, a partner that was not named is read as well. */
    Pairing(List<Spec> specs, boolean forJava) {
        this.forJava = forJava;
        specs.forEach(spec -> units.computeIfAbsent(key(spec.file()), key -> new Unit(spec, forJava)));
        List<Unit> named = List.copyOf(units.values());
        named.forEach(this::findGrammar);
        named.forEach(this::findScanner);
    }

    /** The named specs in their order, and then the partners that they brought in. */
    Collection<Unit> units() {
        return units.values();
    }

    Optional<Unit> grammarOf(Unit scanner) {
        return Optional.ofNullable(grammarOf.get(scanner));
    }

    /** Of several scanners for one grammar, the one with its name, or else the first. */
    Optional<Unit> scannerOf(Unit grammar) {
        List<Unit> scanners = scannersOf(grammar);
        return scanners.stream()
                .filter(each -> baseName(each).equals(baseName(grammar)))
                .findFirst()
                .or(() -> scanners.stream().findFirst());
    }

    List<Unit> scannersOf(Unit grammar) {
        return grammarOf.keySet().stream()
                .filter(scanner -> grammar.equals(grammarOf.get(scanner)))
                .toList();
    }

    private void findGrammar(Unit unit) {
        Optional<ScannerPipeline> scanner = unit.scanner().filter(ScannerPipeline::canPair);
        Optional<Span> named = scanner.flatMap(ScannerPipeline::grammar);
        Optional<Unit> grammar = named.isPresent()
                ? namedGrammar(unit, named.get())
                : scanner.flatMap(any -> sibling(unit, Spec.Kind.GRAMMAR)).filter(Pairing::mayPair);
        grammar.ifPresent(each -> {
            units.put(key(each.spec().file()), each);
            grammarOf.put(unit, each);
        });
    }

    private Optional<Unit> namedGrammar(Unit scanner, Span name) {
        try {
            Path file = scanner.spec().file().resolveSibling(name.text());
            if (Files.isRegularFile(file)
                    && !key(file).equals(key(scanner.spec().file()))) {
                return load(file, Spec.Kind.GRAMMAR, scanner);
            }
            scanner.diagnostics()
                    .add(Diagnostic.error(name, "there is no grammar " + file)
                            .fix("give its path from this file's folder"));
        } catch (InvalidPathException e) {
            scanner.diagnostics().error(name, SourceReader.reason(e));
        }
        return Optional.empty();
    }

    private void findScanner(Unit grammar) {
        if (grammar.spec().kind() != Spec.Kind.GRAMMAR || !mayPair(grammar)) {
            return;
        }
        sibling(grammar, Spec.Kind.SCANNER)
                .filter(each -> !units.containsValue(each) && mayPair(each))
                .ifPresent(scanner -> {
                    boolean wantsAnother = scanner.scanner()
                            .flatMap(ScannerPipeline::grammar)
                            .filter(name -> !name.text()
                                    .endsWith(
                                            String.valueOf(grammar.spec().file().getFileName())))
                            .isPresent();
                    if (!wantsAnother) {
                        units.put(key(scanner.spec().file()), scanner);
                        grammarOf.put(scanner, grammar);
                    }
                });
    }

    /** A grammar that could not be read may pair, so that its errors are reported. */
    private static boolean mayPair(Unit unit) {
        if (unit.spec().kind() == Spec.Kind.GRAMMAR) {
            return unit.grammar()
                    .map(each -> each.dialect() == GrammarDialect.YACC)
                    .orElse(true);
        }
        return unit.scanner()
                .map(ScannerPipeline::canPair)
                .orElseGet(() -> unit.source().map(ScannerDialect::of).equals(Optional.of(ScannerDialect.LEX)));
    }

    private Optional<Unit> sibling(Unit unit, Spec.Kind kind) {
        return kind.extensions().stream()
                .map(extension -> unit.spec().file().resolveSibling(baseName(unit) + extension))
                .filter(Files::isRegularFile)
                .findFirst()
                .flatMap(file -> load(file, kind, unit));
    }

    private Optional<Unit> load(Path file, Spec.Kind kind, Unit partner) {
        return Optional.ofNullable(units.get(key(file)))
                .or(() -> forJava
                        ? Optional.of(
                                new Unit(Spec.of(file, kind, partner.spec().options()), true))
                        : Optional.empty());
    }

    private static String baseName(Unit unit) {
        return String.valueOf(unit.spec().file().getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
