package org.yaccoon.codegen;

import org.yaccoon.diagnostic.Characters;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/**
 * Finds the curly quotes and no-break spaces in the user's Java, outside its literals and comments. The compiler would
 * only show their escapes, in a file that the user did not write.
 */
public final class LookAlikeCheck {
    private LookAlikeCheck() {}

    public static void check(JavaSource source, Diagnostics diagnostics) {
        String text = source.text();
        if (source.map().segments().stream().noneMatch(LookAlikeCheck::isLookAlike)) {
            return;
        }
        for (CodeToken token : CodeTokens.of(new SourceFile(source.path(), text).span(0, text.length()))) {
            if (token.is("\\")) {
                source.map().within(token.span().start(), token.span().end()).stream()
                        .filter(LookAlikeCheck::isLookAlike)
                        .forEach(segment -> diagnostics.add(Characters.unexpected(segment.origin())));
            }
        }
    }

    private static boolean isLookAlike(SourceMap.Segment segment) {
        Span origin = segment.origin();
        return origin.end() - origin.start() == 1
                && Characters.isLookAlike(origin.text().charAt(0));
    }
}
