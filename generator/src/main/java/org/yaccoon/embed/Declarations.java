package org.yaccoon.embed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.Span;

/** The simple names to which a Java file gives a meaning of its own, as far as its tokens tell. */
final class Declarations {
    private static final Set<String> KINDS = Set.of("class", "interface", "enum", "record");

    private final Map<String, Span> topLevel = new HashMap<>();
    private final Map<String, Span> all = new HashMap<>();

    Declarations(List<CodeToken> tokens) {
        int depth = 0;
        boolean inForeignImport = false;
        for (int i = 1; i + 1 < tokens.size(); i++) {
            CodeToken token = tokens.get(i);
            CodeToken before = tokens.get(i - 1);
            CodeToken after = tokens.get(i + 1);
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (before.is("import")) {
                inForeignImport = !Relocation.namesRuntime(tokens, token.is("static") ? i + 1 : i);
            }
            inForeignImport &= !token.is(";");
            if (token.kind() != CodeToken.Kind.WORD) {
                continue;
            }
            boolean isClass = before.kind() == CodeToken.Kind.WORD && KINDS.contains(before.text());
            if (isClass && depth == 0) {
                topLevel.putIfAbsent(token.text(), token.span());
            }
            if (isClass || (inForeignImport && after.is(";")) || (after.is("=") && !before.is("."))) {
                all.putIfAbsent(token.text(), token.span());
            }
        }
    }

    /** Where the file declares a class of this name in its package. */
    Optional<Span> topLevelClass(String name) {
        return Optional.ofNullable(topLevel.get(name));
    }

    /** Where it declares or imports a class or a variable that would hide one of this name in its package. */
    Optional<Span> hiding(String name) {
        return Optional.ofNullable(all.get(name));
    }
}
