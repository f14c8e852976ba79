package org.yaccoon.embed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;
import org.yaccoon.source.UserCode.Edit;

/**
 * Makes one Java file name the copies of the runtime's classes, and finds which those are. Literals stay as they are.
 *
 * <p>A copy goes by its simple name where it can, as any variable may hide the first word of a package.
 */
final class Relocation {
    private static final String PREFIX = RuntimeClass.PACKAGE + ".";
    private static final List<String> PREFIX_TOKENS = List.of(PREFIX.split("\\b"));
    private static final Pattern IN_COMMENT = Pattern.compile(Pattern.quote(PREFIX) + "(\\w+)");

    private final JavaSource source;
    private final String home;
    private final RuntimeSources runtime;
    private final boolean isCopy;
    private final SourceFile file;
    private final List<CodeToken> tokens;
    private final Declarations declarations;

    private final List<Edit> edits = new ArrayList<>();
    private final Set<RuntimeClass> used = new LinkedHashSet<>();

    /** What to write for the names that an import no longer supplies. */
    private final Map<String, String> spelledOut = new HashMap<>();

    private boolean importsAll;

    /**
     * @param home the package of the copies
     * @param isCopy whether the file is one of those, and so knows the others by their old simple names
     */
    Relocation(JavaSource source, String home, RuntimeSources runtime, boolean isCopy) {
        this.source = source;
        this.home = home;
        this.runtime = runtime;
        this.isCopy = isCopy;
        this.file = new SourceFile(source.path(), source.text());
        this.tokens = CodeTokens.of(file.span(0, file.text().length()));
        this.declarations = new Declarations(tokens);
        int next = 0;
        while (next < tokens.size()) {
            next = relocateAt(next);
        }
        relocateComments();
    }

    JavaSource original() {
        return source;
    }

    JavaSource relocated() {
        return source.edited(edits);
    }

    Set<RuntimeClass> used() {
        return used;
    }

    Declarations declarations() {
        return declarations;
    }

    /** Whether the tokens from an index on are the runtime's package, a dot and something more. */
    static boolean namesRuntime(List<CodeToken> tokens, int at) {
        return at + PREFIX_TOKENS.size() < tokens.size()
                && tokens.get(at).is(PREFIX_TOKENS.get(0))
                && IntStream.range(1, PREFIX_TOKENS.size())
                        .allMatch(i -> tokens.get(at + i).is(PREFIX_TOKENS.get(i)));
    }

    /** Deals with what begins at a token, and returns the index of the token after it. */
    private int relocateAt(int at) {
        CodeToken token = tokens.get(at);
        if (token.kind() != CodeToken.Kind.WORD || (at > 0 && tokens.get(at - 1).is("."))) {
            return at + 1;
        }
        if (token.is("import") && at + 1 < tokens.size()) {
            int name = tokens.get(at + 1).is("static") ? at + 2 : at + 1;
            return namesRuntime(tokens, name) ? relocateImport(at, name) : at + 1;
        }
        if (namesRuntime(tokens, at)) {
            CodeToken name = tokens.get(at + PREFIX_TOKENS.size());
            use(name.text()).ifPresent(type -> edits.add(new Edit(token.span().to(name.span()), reference(type))));
        } else if (spelledOut.containsKey(token.text())) {
            edits.add(new Edit(token.span(), spelledOut.get(token.text())));
        } else if (isCopy) {
            use(token.text()).ifPresent(type -> edits.add(new Edit(token.span(), type.copyName())));
        } else if (importsAll && declarations.hiding(token.text()).isEmpty()) {
            runtime.find(token.text()).filter(RuntimeClass::isApi).ifPresent(used::add);
        }
        return at + 1;
    }

    /** Nothing can be imported from the unnamed package, so there the import goes and its name is spelled out. */
    private int relocateImport(int keyword, int name) {
        int first = name + PREFIX_TOKENS.size();
        int end = first;
        while (end + 1 < tokens.size() && !tokens.get(end).is(";")) {
            end++;
        }
        String imported = tokens.get(first).text();
        importsAll |= imported.equals("*");
        String copy = use(imported).map(RuntimeClass::copyName).orElse(imported);
        if (home.isEmpty()) {
            edits.add(new Edit(tokens.get(keyword).span().to(tokens.get(end).span()), ""));
        } else {
            edits.add(new Edit(tokens.get(name).span().to(tokens.get(first).span()), home + "." + copy));
        }
        if (end > first && !tokens.get(end - 1).is("*") && (home.isEmpty() || end == first + 1)) {
            String member =
                    tokens.subList(first + 1, end).stream().map(CodeToken::text).collect(Collectors.joining());
            spelledOut.put(tokens.get(end - 1).text(), copy + member);
        }
        return end + 1;
    }

    /** Javadoc refuses a link or a {@code @throws} that leads nowhere. */
    private void relocateComments() {
        int start = 0;
        for (CodeToken token : tokens) {
            if (token.span().start() - start > PREFIX.length()) {
                Matcher mention = IN_COMMENT
                        .matcher(file.text())
                        .region(start, token.span().start());
                while (mention.find()) {
                    Span place = file.span(mention.start(), mention.end());
                    use(mention.group(1)).ifPresent(type -> edits.add(new Edit(place, reference(type))));
                }
            }
            start = token.span().end();
        }
    }

    private Optional<RuntimeClass> use(String name) {
        Optional<RuntimeClass> type = runtime.find(name);
        type.ifPresent(used::add);
        return type;
    }

    private String reference(RuntimeClass type) {
        boolean isInScope = home.equals(source.packageName())
                && declarations.hiding(type.copyName()).isEmpty();
        return isInScope || home.isEmpty() ? type.copyName() : home + "." + type.copyName();
    }
}
