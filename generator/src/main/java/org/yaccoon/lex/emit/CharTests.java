package org.yaccoon.lex.emit;

import com.palantir.javapoet.FieldSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccoon.lex.regex.CodePointSet;

/**
 * Writes the tests of whether {@code c} is in a set. A small set takes comparisons. A loop takes one bit in a table that
 * is indexed by the character itself, and so has no bounds to check. Any other set is looked up in the DFA.
 */
final class CharTests {
    private static final int MOST_RANGES = 2;

    /** Two tables of 64 KB, of which ASCII text touches two cache lines each. */
    private static final int MOST_BITS = 2 * Byte.SIZE;

    private final TableLayout layout;
    private final Map<CodePointSet, Integer> bits = new HashMap<>();
    private final List<Integer> loopingRows = new ArrayList<>();

    CharTests(TableLayout layout) {
        this.layout = layout;
    }

    /** The bytes of bytecode that a test takes at most. */
    static int size(CodePointSet chars) {
        return chars.size() == 1 ? 8 : chars.rangeCount() == 1 ? 16 : 30;
    }

    /** Whether a state's loop ends. */
    String leaves(DirectState state) {
        if (state.loop().rangeCount() > 1 && bits.size() < MOST_BITS && !bits.containsKey(state.loop())) {
            bits.put(state.loop(), bits.size());
            loopingRows.add(layout.row(state.id()));
        }
        return edge(state.id(), new DirectState.Edge(state.loop(), state.id()), false);
    }

    /** Whether an edge is taken, or with {@code taken} false, whether it is not. */
    String edge(int source, DirectState.Edge edge, boolean taken) {
        CodePointSet chars = edge.chars();
        Integer bit = bits.get(chars);
        if (bit != null) {
            String test = "(YY_LOOPS_" + bit / Byte.SIZE + "[c] & " + (1 << bit % Byte.SIZE) + ")";
            return test + (taken ? " != 0" : " == 0");
        } else if (chars.rangeCount() > MOST_RANGES) {
            String target = "YY_NEXT[" + layout.row(source) + " + YY_COLUMN[c]]";
            return target + (taken ? " == " : " != ") + layout.row(edge.target());
        }
        return IntStream.range(0, chars.rangeCount())
                .mapToObj(range -> range(chars.first(range), chars.last(range), taken, chars.rangeCount() > 1))
                .collect(Collectors.joining(taken ? " || " : " && "));
    }

    private static String range(int first, int last, boolean inside, boolean amongOthers) {
        if (first == last) {
            return (inside ? "c == " : "c != ") + literal(first);
        }
        String test = inside
                ? "c >= " + literal(first) + " && c <= " + literal(last)
                : "c < " + literal(first) + " || c > " + literal(last);
        return amongOthers ? "(" + test + ")" : test;
    }

    static String literal(int c) {
        int escape = "\n\r\t\f'\\".indexOf(c);
        if (escape >= 0) {
            return "'\\" + "nrtf'\\".charAt(escape) + "'";
        }
        return c >= ' ' && c <= '~' ? "'" + (char) c + "'" : String.format(Locale.ROOT, "0x%02X", c);
    }

    /** The tables that the tests so far need. */
    List<FieldSpec> fields() {
        List<FieldSpec> fields = new ArrayList<>();
        for (int first = 0; first < loopingRows.size(); first += Byte.SIZE) {
            String rows = loopingRows.stream()
                    .skip(first)
                    .limit(Byte.SIZE)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            fields.add(TableLayout.constant(byte[].class, "YY_LOOPS_" + fields.size())
                    .initializer("YY_TABLES.loops($L)", rows)
                    .build());
        }
        return fields;
    }
}
