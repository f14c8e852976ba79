package org.yaccoon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.embed.Embedding;

/**
 * Embeds the runtime where specs ask for it. A parser and its scanner must share one copy, so the scanner follows its
 * grammar, in whether there is one and in which package.
 */
final class RuntimeFiles {
    private record Client(Unit unit, int index, JavaSource source) {}

    private RuntimeFiles() {}

    /** Each unit's files, with the copies for a package after those of the first unit that needs them. */
    static Map<Unit, List<GeneratedFile>> embed(Map<Unit, List<GeneratedFile>> generated, Pairing pairing) {
        Map<Unit, List<GeneratedFile>> files = new LinkedHashMap<>();
        generated.forEach((unit, own) -> files.put(unit, new ArrayList<>(own)));
        clientsByPackage(generated, pairing).forEach((home, clients) -> {
            Embedding embedding =
                    new Embedding(home, clients.stream().map(Client::source).toList());
            for (int i = 0; i < clients.size(); i++) {
                Client client = clients.get(i);
                List<GeneratedFile> own = files.getOrDefault(client.unit(), List.of());
                JavaSource source = embedding.client(i, client.unit().diagnostics()::add);
                own.set(client.index(), own.get(client.index()).with(source));
            }
            Unit first = clients.get(0).unit();
            List<GeneratedFile> own = files.getOrDefault(first, List.of());
            for (JavaSource copy : embedding.copies()) {
                own.add(GeneratedFile.ofRuntime(first.spec(), path(copy, first, own.get(0)), copy));
            }
        });
        return files;
    }

    private static Map<String, List<Client>> clientsByPackage(Map<Unit, List<GeneratedFile>> files, Pairing pairing) {
        Map<String, List<Client>> clients = new LinkedHashMap<>();
        files.forEach((unit, own) -> {
            Unit leader = pairing.grammarOf(unit).orElse(unit);
            for (int i = 0; i < own.size() && leader.spec().options().embedsRuntime(); i++) {
                if (own.get(i).source().isPresent()) {
                    JavaSource source = own.get(i).source().get();
                    String home = leader.grammar()
                            .map(grammar -> grammar.names().packageName())
                            .orElse(source.packageName());
                    if (unit.spec().options().peerLayout() && !home.equals(source.packageName())) {
                        unit.fail(
                                "its grammar is in another package, so only 'yaccoon generate' can embed the runtime");
                    }
                    clients.computeIfAbsent(home, any -> new ArrayList<>()).add(new Client(unit, i, source));
                }
            }
        });
        return clients;
    }

    private static String path(JavaSource copy, Unit unit, GeneratedFile neighbour) {
        return unit.spec().options().peerLayout()
                ? neighbour.path().replaceFirst("[^/\\\\]*$", "") + copy.className() + ".java"
                : copy.path();
    }
}
