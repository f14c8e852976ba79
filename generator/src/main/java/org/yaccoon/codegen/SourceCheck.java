package org.yaccoon.codegen;

import java.util.HexFormat;
import java.util.Optional;
import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Reports those faults of a spec that show in its Java, and about which the compiler would say nothing helpful. */
public final class SourceCheck {
    private static final int ESCAPE_LENGTH = 6;

    private SourceCheck() {}

    public static void check(JavaSource source, Diagnostics diagnostics) {
        for (String name : source.clashes()) {
            diagnostics.add(Diagnostic.error(
                            mention(source.spec(), name),
                            "the name '" + name + "' cannot be used, as the class " + source.className()
                                    + " or Java itself needs it")
                    .fix("choose another name"));
        }
        if (source.spec().text().chars().anyMatch(Characters::isLookAlike)
                || source.map().segments().stream().anyMatch(SourceCheck::isLookAlike)) {
            checkLookAlikes(source, diagnostics);
        }
    }

    private static boolean isLookAlike(SourceMap.Segment segment) {
        return !segment.verbatim() && segment.origin().text().chars().anyMatch(Characters::isLookAlike);
    }

    /** Outside literals and comments, a curly quote or a no-break space has become a stray escape. */
    private static void checkLookAlikes(JavaSource source, Diagnostics diagnostics) {
        String text = source.text();
        for (CodeToken token : CodeTokens.of(new SourceFile(source.path(), text).span(0, text.length()))) {
            int at = token.span().start();
            String escape = token.is("\\") ? text.substring(at, Math.min(at + ESCAPE_LENGTH, text.length())) : "";
            int c = escape.matches("\\\\u\\p{XDigit}{4}") ? HexFormat.fromHexDigits(escape.substring(2)) : 0;
            if (Characters.isLookAlike(c)) {
                // A type in a directive is printed by the generator, and so is not on the map.
                int first = source.spec().text().indexOf(c);
                source.map()
                        .origin(at)
                        .or(() -> first < 0
                                ? Optional.empty()
                                : Optional.of(source.spec().span(first, first + 1)))
                        .ifPresent(place -> diagnostics.add(Characters.unexpected(place)));
            }
        }
    }

    /** The start of the file if the name comes from elsewhere, such as the scanner's grammar. */
    private static Span mention(SourceFile spec, String name) {
        return CodeTokens.firstMention(spec.span(0, spec.text().length()), name).orElse(spec.span(0, 0));
    }
}
