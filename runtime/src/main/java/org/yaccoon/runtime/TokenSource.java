package org.yaccoon.runtime;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a parser gets its tokens. Generated scanners implement this. A hand-written source needs {@link #yylex}, and
 * {@link #yyvalue} if its tokens have values.
 *
 * <p>All other methods speak of the token that {@code yylex} returned last.
 */
@FunctionalInterface
public interface TokenSource {
    /** The next token: a constant of the parser, a character, or 0 at the end of input. */
    int yylex();

    /** The value of a token that has a type. */
    default @Nullable Object yyvalue(int token) {
        return null;
    }

    /** The value of a token of an integral type, {@code char} or {@code boolean} (as 0 or 1). Override to avoid boxing. */
    default long yylong(int token) {
        return Values.toLong(yyvalue(token));
    }

    /** The value of a {@code double} or {@code float} token. Override to avoid boxing. */
    default double yydouble(int token) {
        return Values.toDouble(yyvalue(token));
    }

    /** Where the token is. */
    default Location yylocation() {
        return Location.UNKNOWN;
    }

    /** Two lines, the second without a line feed: the input around the token, and a caret below it. May be empty. */
    default String yyexcerpt() {
        return "";
    }

    /** Writes the token's location as four numbers from {@code at} on. Generated scanners do it without allocating. */
    @ForGeneratedCode
    default void yylocate(long[] marks, int at) {
        yylocation().write(marks, at);
    }

    /** Called by a parser before it reads: the source may pass errors of its own to {@code listener} and go on. */
    default void yyreportTo(Consumer<SyntaxError> listener) {}
}
