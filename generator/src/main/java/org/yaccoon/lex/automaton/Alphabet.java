package org.yaccoon.lex.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaccoon.lex.regex.CodePointSet;

/** A partition of all code points into classes, within which an automaton tells no two apart. */
public final class Alphabet {
    /** The first code point of each interval. Neighbours lie in different classes. */
    private final int[] starts;

    private final int[] classes;
    private final List<CodePointSet> members;

    /** Numbers the classes in the order of their lowest members, whatever keys {@code keyOfInterval} gives them. */
    private Alphabet(int[] intervalStarts, IntUnaryOperator keyOfInterval) {
        Map<Integer, Integer> numbers = new HashMap<>();
        Ints keptStarts = new Ints();
        Ints keptClasses = new Ints();
        for (int i = 0; i < intervalStarts.length; i++) {
            int number = numbers.computeIfAbsent(keyOfInterval.applyAsInt(i), key -> numbers.size());
            if (i == 0 || keptClasses.get(keptClasses.size() - 1) != number) {
                keptStarts.add(intervalStarts[i]);
                keptClasses.add(number);
            }
        }
        starts = keptStarts.toArray();
        classes = keptClasses.toArray();
        List<CodePointSet.Builder> sets =
                Stream.generate(CodePointSet.Builder::new).limit(numbers.size()).toList();
        for (int i = 0; i < starts.length; i++) {
            sets.get(classes[i]).add(starts[i], (i + 1 < starts.length ? starts[i + 1] : CodePointSet.LIMIT) - 1);
        }
        members = sets.stream().map(CodePointSet.Builder::build).toList();
    }

    /** The code points at which any of the sets begins or has just ended, 0 first. */
    private static int[] bounds(List<CodePointSet> sets) {
        BitSet bounds = new BitSet();
        bounds.set(0);
        for (CodePointSet set : sets) {
            for (int range = 0; range < set.rangeCount(); range++) {
                bounds.set(set.first(range));
                bounds.set(set.last(range) + 1);
            }
        }
        bounds.clear(CodePointSet.LIMIT);
        return bounds.stream().toArray();
    }

    /** Into how many intervals the other sets cut each set. */
    static int[] intervalCounts(List<CodePointSet> sets) {
        int[] starts = bounds(sets);
        int[] counts = new int[sets.size()];
        for (int i = 0; i < counts.length; i++) {
            CodePointSet set = sets.get(i);
            for (int range = 0; range < set.rangeCount(); range++) {
                int after = set.last(range) + 1;
                counts[i] += (after == CodePointSet.LIMIT ? starts.length : Arrays.binarySearch(starts, after))
                        - Arrays.binarySearch(starts, set.first(range));
            }
        }
        return counts;
    }

    /** The fewest classes such that each of the sets is a union of some. */
    static Alphabet separating(List<CodePointSet> sets) {
        int[] starts = bounds(sets);
        int[] keys = new int[starts.length];
        int keyCount = 1;
        for (CodePointSet set : sets) {
            int firstNew = keyCount;
            Map<Integer, Integer> inside = new HashMap<>();
            for (int interval : intervalsOf(set, starts)) {
                keys[interval] = inside.computeIfAbsent(keys[interval], key -> firstNew + inside.size());
            }
            keyCount += inside.size();
        }
        return new Alphabet(starts, interval -> keys[interval]);
    }

    private static int[] intervalsOf(CodePointSet set, int[] starts) {
        Ints inside = new Ints();
        for (int range = 0; range < set.rangeCount(); range++) {
            int interval = Arrays.binarySearch(starts, set.first(range));
            while (interval < starts.length && starts[interval] <= set.last(range)) {
                inside.add(interval++);
            }
        }
        return inside.toArray();
    }

    /** The coarser alphabet in which classes with equal keys are one. */
    Alphabet merged(int[] keyOfClass) {
        return new Alphabet(starts, interval -> keyOfClass[classes[interval]]);
    }

    /** The classes that make up one of the sets that this alphabet separates. */
    int[] classesOf(CodePointSet set) {
        return IntStream.of(intervalsOf(set, starts))
                .map(interval -> classes[interval])
                .distinct()
                .toArray();
    }

    public int size() {
        return members.size();
    }

    public CodePointSet members(int charClass) {
        return members.get(charClass);
    }

    public int classOf(int codePoint) {
        int found = Arrays.binarySearch(starts, codePoint);
        return classes[found >= 0 ? found : -found - 2];
    }

    /** The code points at which the class changes, 0 first. */
    public int[] intervalStarts() {
        return starts.clone();
    }
}
