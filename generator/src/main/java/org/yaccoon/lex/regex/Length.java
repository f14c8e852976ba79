package org.yaccoon.lex.regex;

import static org.yaccoon.lex.regex.Regex.Repeat.UNBOUNDED;

import java.util.IdentityHashMap;

/** Bounds on the code points in a match. {@code min} is 0 exactly if the empty string matches. */
public record Length(int min, int max) {
    public static Length of(Regex regex) {
        return of(regex, new IdentityHashMap<>());
    }

    /** Shared parts are measured once: nested negations can share exponentially many, and yet have a small NFA. */
    private static Length of(Regex regex, IdentityHashMap<Regex, Length> known) {
        Length length = known.get(regex);
        if (length == null) {
            length = measure(regex, known);
            known.put(regex, length);
        }
        return length;
    }

    private static Length measure(Regex regex, IdentityHashMap<Regex, Length> known) {
        if (regex instanceof Regex.Sequence sequence) {
            Length sum = new Length(0, 0);
            for (Regex part : sequence.parts()) {
                Length length = of(part, known);
                sum = capped((long) sum.min + length.min, (long) sum.max + length.max);
            }
            return sum;
        } else if (regex instanceof Regex.Choice choice) {
            Length any = new Length(UNBOUNDED, 0);
            for (Regex option : choice.options()) {
                Length length = of(option, known);
                any = new Length(Math.min(any.min, length.min), Math.max(any.max, length.max));
            }
            return any;
        } else if (regex instanceof Regex.Repeat repeat) {
            Length once = repeat.max() == 0 ? new Length(0, 0) : of(repeat.body(), known);
            return capped((long) once.min * repeat.min(), (long) once.max * repeat.max());
        } else if (regex instanceof Regex.Complement complement) {
            return new Length(of(complement.body(), known).min == 0 ? 1 : 0, UNBOUNDED);
        }
        return new Length(1, 1);
    }

    private static Length capped(long min, long max) {
        return new Length((int) Math.min(min, UNBOUNDED), (int) Math.min(max, UNBOUNDED));
    }

    public boolean isFixed() {
        return min == max;
    }

    public boolean isBounded() {
        return max != UNBOUNDED;
    }
}
