package org.yaccoon.lex.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A regular expression. The uses of a definition share one tree, so a small spec can stand for a huge expression: walk
 * one only after its NFA has been built within the limits.
 */
public sealed interface Regex {
    /** One code point of a set. */
    record Chars(CodePointSet set) implements Regex {}

    /** Its parts, one after the other. */
    record Sequence(List<Regex> parts) implements Regex {}

    /** Any one of two or more options. */
    record Choice(List<Regex> options) implements Regex {}

    /** From {@code min} to {@code max} matches of {@code body}. */
    record Repeat(Regex body, int min, int max) implements Regex {
        public static final int UNBOUNDED = Integer.MAX_VALUE;
    }

    /** Every string that {@code body} does not match. */
    record Complement(Regex body) implements Regex {}

    /** Matches any one code point. */
    static Regex any() {
        return new Chars(CodePointSet.ALL);
    }

    static Regex sequence(List<Regex> parts) {
        return parts.size() == 1 ? parts.get(0) : new Sequence(List.copyOf(parts));
    }

    /** Joins the options that are single characters into one set, which keeps the automata small. */
    static Regex choice(List<Regex> options) {
        List<CodePointSet> sets = new ArrayList<>();
        List<Regex> rest = new ArrayList<>();
        for (Regex option : options) {
            if (option instanceof Chars chars) {
                sets.add(chars.set());
            } else {
                rest.add(option);
            }
        }
        if (!sets.isEmpty() || rest.isEmpty()) {
            rest.add(0, new Chars(CodePointSet.unionOf(sets)));
        }
        return rest.size() == 1 ? rest.get(0) : new Choice(List.copyOf(rest));
    }

    static Regex star(Regex body) {
        return new Repeat(body, 0, Repeat.UNBOUNDED);
    }

    /** Everything up to and including the first match of {@code last}. */
    static Regex upTo(Regex last) {
        return sequence(List.of(new Complement(sequence(List.of(star(any()), last, star(any())))), last));
    }

    /** Matches the same strings, read backwards. */
    default Regex reversed() {
        return reversed(this, new IdentityHashMap<>());
    }

    /** What was shared stays shared. */
    private static Regex reversed(Regex regex, IdentityHashMap<Regex, Regex> known) {
        Regex reversed = known.get(regex);
        if (reversed == null) {
            reversed = reverse(regex, known);
            known.put(regex, reversed);
        }
        return reversed;
    }

    private static Regex reverse(Regex regex, IdentityHashMap<Regex, Regex> known) {
        List<Regex> parts = new ArrayList<>();
        if (regex instanceof Sequence sequence) {
            for (Regex part : sequence.parts()) {
                parts.add(reversed(part, known));
            }
            Collections.reverse(parts);
            return new Sequence(parts);
        } else if (regex instanceof Choice choice) {
            for (Regex option : choice.options()) {
                parts.add(reversed(option, known));
            }
            return new Choice(parts);
        } else if (regex instanceof Repeat repeat) {
            return repeat.max() == 0
                    ? new Sequence(parts)
                    : new Repeat(reversed(repeat.body(), known), repeat.min(), repeat.max());
        } else if (regex instanceof Complement complement) {
            return new Complement(reversed(complement.body(), known));
        }
        return regex;
    }
}
