package org.yaccoon.embed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.codegen.SourceMap;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/**
 * One package's copy of the runtime: the classes that its clients name, those that these name, and so on.
 *
 * <p>The text of a copy does not depend on which clients there are, so that separate runs can share a package. Only a
 * client in another package changes it, by making public what it names.
 */
public final class Embedding {
    private static final Comparator<RuntimeClass> BY_NAME = Comparator.comparing(RuntimeClass::copyName);

    private final String home;
    private final RuntimeSources runtime = new RuntimeSources();
    private final List<Relocation> clients;
    private final Set<RuntimeClass> needed = new TreeSet<>(BY_NAME);
    private final List<JavaSource> copies = new ArrayList<>();

    /** There must be at least one source. */
    public Embedding(String home, List<JavaSource> sources) {
        this.home = home;
        this.clients = sources.stream()
                .map(source -> new Relocation(source, home, runtime, false))
                .toList();
        Set<RuntimeClass> exported = new HashSet<>();
        for (Relocation client : clients) {
            exported.addAll(client.original().packageName().equals(home) ? Set.of() : client.used());
        }
        clients.forEach(client -> client.used().forEach(type -> copy(type, exported)));
        copies.sort(Comparator.comparing(JavaSource::className));
    }

    private void copy(RuntimeClass type, Set<RuntimeClass> exported) {
        if (needed.add(type)) {
            String text = type.sourceIn(home, type.isApi() || exported.contains(type));
            SourceFile spec = clients.get(0).original().spec();
            Relocation copy = new Relocation(
                    new JavaSource(home, type.copyName(), text, spec, new SourceMap(List.of()), List.of()),
                    home,
                    runtime,
                    true);
            copies.add(copy.relocated());
            copy.used().forEach(each -> copy(each, exported));
        }
    }

    /** The copies, by name. */
    public List<JavaSource> copies() {
        return List.copyOf(copies);
    }

    /** The source that was given at an index, as it is with the copies. Reports what keeps it from using them. */
    public JavaSource client(int index, Consumer<Diagnostic> errors) {
        Relocation client = clients.get(index);
        JavaSource source = client.original();
        if (home.isEmpty() && !source.packageName().isEmpty()) {
            errors.accept(Diagnostic.error(
                            source.spec().span(0, 0),
                            "the runtime is embedded in the unnamed package, out of the reach of '"
                                    + source.packageName() + "'")
                    .fix("give the grammar a package too"));
        }
        for (RuntimeClass type : needed) {
            clash(client, type)
                    .map(name -> source.map()
                            .origin(name.start())
                            .orElse(source.spec().span(0, 0)))
                    .ifPresent(place -> errors.accept(
                            Diagnostic.error(place, "the embedded runtime needs the name '" + type.copyName() + "'")
                                    .fix("choose another name, or generate into "
                                            + (home.isEmpty() ? "a named" : "another") + " package")));
        }
        return client.relocated();
    }

    /** In a named package, a copy that is merely hidden can be reached by its full name. */
    private Optional<Span> clash(Relocation client, RuntimeClass type) {
        if (home.isEmpty() && client.used().contains(type)) {
            return client.declarations().hiding(type.copyName());
        }
        return client.declarations()
                .topLevelClass(type.copyName())
                .filter(any -> client.original().packageName().equals(home));
    }
}
