package org.yaccoon.compile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import org.yaccoon.codegen.JavaSource;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Moves an error of javac from the generated text to the place in the spec that caused it. */
final class JavacErrors {
    /** How many characters after user code an error may lie and still be blamed on it. */
    private static final int REACH = 200;

    private JavacErrors() {}

    static Diagnostic inSpec(javax.tools.Diagnostic<?> error, JavaSource source) {
        // The "location" is always the generated class or one of its methods, which tells the user nothing.
        List<String> lines = error.getMessage(Locale.ROOT)
                .lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("location: class"))
                .toList();
        boolean namesSymbol = lines.size() > 1 && lines.get(1).startsWith("symbol:");
        String message = lines.get(0)
                + (namesSymbol
                        ? ":" + lines.get(1).substring("symbol:".length()).replaceAll(" +", " ")
                        : "");
        String more = String.join("\n", lines.subList(namesSymbol ? 2 : 1, lines.size()));

        int at = (int) Math.max(error.getPosition(), 0);
        Span place = source.map()
                .firstOrigin(at, at + 1)
                .map(JavacErrors::wholeToken)
                .or(() -> mention(source, at))
                .or(() -> precedingCode(source, at))
                .orElse(source.spec().span(0, 0));
        Diagnostic diagnostic = Diagnostic.error(place, message);
        return more.isEmpty() ? diagnostic : diagnostic.explain(more);
    }

    /** The word or literal that begins at a character. For a member, javac points at the dot before it. */
    static Span wholeToken(Span start) {
        SourceFile file = start.file();
        List<CodeToken> rest = CodeTokens.of(
                file.span(start.start(), file.lineSpan(start.line()).end()));
        int first = rest.size() > 1 && rest.get(0).is(".") ? 1 : 0;
        return start.end() - start.start() > 1 || rest.isEmpty()
                ? start
                : rest.get(first).span();
    }

    /** The generator wrote this text, but a name in it, such as a type, may be the user's. */
    private static Optional<Span> mention(JavaSource source, int at) {
        int end = at;
        while (end < source.text().length()
                && Character.isJavaIdentifierPart(source.text().charAt(end))) {
            end++;
        }
        String word = source.text().substring(at, end);
        SourceFile spec = source.spec();
        return word.isEmpty() || SourceVersion.isKeyword(word)
                ? Optional.empty()
                : CodeTokens.firstMention(spec.span(0, spec.text().length()), word);
    }

    /** Code that leaves a brace or a statement open is found out only in the text that follows it. */
    private static Optional<Span> precedingCode(JavaSource source, int at) {
        return source.map().segments().stream()
                .filter(segment -> segment.end() <= at && at - segment.end() <= REACH)
                .reduce((earlier, later) -> later)
                .map(segment -> segment.origin()
                        .file()
                        .span(
                                segment.origin().end() - (segment.verbatim() ? 1 : 0),
                                segment.origin().end()));
    }
}
