package org.yaccoon;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yaccoon.codegen.SourceCheck;
import org.yaccoon.codegen.TokenTable;

/** One call of the facade: reads the specs, pairs them, and emits what is sound. */
final class Generation {
    private final List<Spec> specs;

    Generation(List<Spec> specs) {
        this.specs = List.copyOf(specs);
    }

    Result check() {
        return result(pair(false), List.of());
    }

    private Pairing pair(boolean forJava) {
        Pairing pairing = new Pairing(specs, forJava);
        pairing.units().forEach(unit -> UnreturnedTokens.check(unit, pairing.scannersOf(unit)));
        return pairing;
    }

    Result generate() {
        Pairing pairing = pair(true);
        Map<Unit, List<GeneratedFile>> generated = new LinkedHashMap<>();
        pairing.units().stream()
                .filter(this::isWanted)
                .forEach(unit -> generated.put(
                        unit,
                        unit.withinHeap(() -> Optional.of(emit(unit, pairing))).orElse(List.of())));
        generated.forEach((unit, own) -> own.stream()
                .flatMap(file -> file.source().stream())
                .forEach(source -> SourceCheck.check(source, unit.diagnostics())));
        Map<Unit, List<GeneratedFile>> files = RuntimeFiles.embed(generated, pairing);
        checkPaths(files);
        return result(pairing, files.values().stream().flatMap(List::stream).toList());
    }

    private static void checkPaths(Map<Unit, List<GeneratedFile>> files) {
        Map<String, Unit> owners = new HashMap<>();
        files.forEach((unit, own) -> own.forEach(file -> {
            // Some file systems do not tell cases apart.
            Unit earlier = owners.putIfAbsent(file.path().toLowerCase(Locale.ROOT), unit);
            if (earlier != null
                    && !unit.diagnostics().hasErrors()
                    && !earlier.diagnostics().hasErrors()) {
                String writers = earlier.equals(unit)
                        ? "two classes of this spec"
                        : "this and " + earlier.spec().file();
                unit.fail(writers + " would both write " + file.path() + "; give one another class or package");
            }
        }));
    }

    /** The replaced tools write only what their one file gives. */
    private boolean isWanted(Unit unit) {
        return !unit.spec().options().peerLayout() || specs.contains(unit.spec());
    }

    private static List<GeneratedFile> emit(Unit unit, Pairing pairing) {
        if (unit.diagnostics().hasErrors()) {
            return List.of();
        }
        return unit.grammar()
                .map(grammar -> GrammarFiles.of(
                        unit.spec(),
                        grammar,
                        pairing.scannerOf(unit).flatMap(scanner -> scannerClass(scanner, grammar)),
                        pairing.scannerOf(unit).flatMap(Unit::scanner)))
                .or(() -> unit.scanner().map(scanner -> emitScanner(unit, scanner, pairing.grammarOf(unit))))
                .orElse(List.of());
    }

    private static Optional<String> scannerClass(Unit unit, GrammarPipeline grammar) {
        return unit.scanner().map(scanner -> {
            String packageName = scanner.packageName(grammar.names().packageName());
            return packageName.equals(grammar.names().packageName())
                    ? scanner.className()
                    : packageName + "." + scanner.className();
        });
    }

    /** A scanner that names no package goes where its parser goes. */
    private static List<GeneratedFile> emitScanner(Unit unit, ScannerPipeline scanner, Optional<Unit> partner) {
        Optional<GrammarPipeline> grammar =
                partner.filter(each -> !each.diagnostics().hasErrors()).flatMap(Unit::grammar);
        if (partner.isPresent() && grammar.isEmpty()) {
            return List.of();
        }
        Options options = unit.spec().options();
        Optional<TokenTable> tokens = grammar.map(each -> each.emitter().tokens());
        return scanner
                .emit(
                        tokens.map(TokenTable::packageName).orElse(options.packageName()),
                        tokens.orElse(null),
                        unit.diagnostics())
                .stream()
                .map(source -> new GeneratedFile(
                        unit.spec(),
                        options.peerLayout()
                                ? options.defines().getOrDefault("%output", source.className() + ".java")
                                : source.path(),
                        source))
                .toList();
    }

    private Result result(Pairing pairing, List<GeneratedFile> files) {
        return new Result(
                files,
                pairing.units().stream()
                        .flatMap(
                                unit -> unit.problems().stream().filter(problem -> problem.isError() || isWanted(unit)))
                        .toList(),
                pairing.units().stream()
                        .flatMap(unit -> unit.summary().stream())
                        .toList(),
                pairing.units().stream()
                        .flatMap(unit -> unit.inputs().stream())
                        .distinct()
                        .toList());
    }
}
