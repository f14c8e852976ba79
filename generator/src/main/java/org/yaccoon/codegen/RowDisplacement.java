package org.yaccoon.codegen;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A sparse table whose rows are overlaid in one array. With {@code i = base[row] + column}, the row has an entry in that
 * column just if {@code check[i] == column}, and the entry is {@code value[i]}.
 *
 * <p>Equal rows share a base and different rows never do, which is what lets the column serve as the check. Every
 * {@code i} is in bounds, so a lookup needs no other test.
 */
public final class RowDisplacement {
    /** One row's entries, by ascending column. */
    public static final class Row {
        private final int[] columns;
        private final int[] values;

        public Row(int[] columns, int[] values) {
            this.columns = columns;
            this.values = values;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && Arrays.equals(columns, row.columns) && Arrays.equals(values, row.values);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
        }
    }

    private final int[] base;
    private final int[] check;
    private final int[] value;

    /** Places the fullest rows first, each at the lowest base where it fits. */
    public RowDisplacement(List<Row> rows, int width) {
        base = new int[rows.size()];
        Placement placement = new Placement();
        Map<Row, Integer> placed = new HashMap<>();
        IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingInt(row -> -rows.get(row).columns.length))
                .forEachOrdered(row -> base[row] = placed.computeIfAbsent(rows.get(row), placement::place));

        check = new int[Arrays.stream(base).max().orElse(0) + width];
        value = new int[check.length];
        Arrays.fill(check, -1);
        placed.forEach((row, at) -> {
            for (int i = 0; i < row.columns.length; i++) {
                check[at + row.columns[i]] = row.columns[i];
                value[at + row.columns[i]] = row.values[i];
            }
        });
    }

    public int[] base() {
        return base;
    }

    public int[] check() {
        return check;
    }

    public int[] value() {
        return value;
    }

    /** The cells and bases taken so far. It tries 64 bases at once, one for each bit of a word. */
    private static final class Placement {
        private long[] cells = new long[16];
        private final BitSet bases = new BitSet();
        private int firstOpenWord;

        /** Where the last row with some columns went. Another with the same fits no lower, so none searches that again. */
        private final Map<IntBuffer, Integer> lastBases = new HashMap<>();

        int place(Row row) {
            int[] columns = row.columns;
            int at = lowestFit(columns, lastBases.getOrDefault(IntBuffer.wrap(columns), 0));
            lastBases.put(IntBuffer.wrap(columns), at);
            bases.set(at);
            for (int column : columns) {
                int word = (at + column) >>> 6;
                if (word >= cells.length) {
                    cells = Arrays.copyOf(cells, 2 * word);
                }
                cells[word] |= 1L << (at + column);
            }
            while (word(firstOpenWord) == -1L) {
                firstOpenWord++;
            }
            return at;
        }

        private int lowestFit(int[] columns, int least) {
            for (int from = columns.length == 0 ? 0 : Math.max(least, 64 * firstOpenWord - columns[0]); ; from += 64) {
                long fits = -1L;
                for (int i = 0; i < columns.length && fits != 0; i++) {
                    fits &= ~window(from + columns[i]);
                }
                for (; fits != 0; fits &= fits - 1) {
                    int at = from + Long.numberOfTrailingZeros(fits);
                    if (!bases.get(at)) {
                        return at;
                    }
                }
            }
        }

        /** The 64 cells from {@code start} on. */
        private long window(int start) {
            int shift = start & 63;
            return word(start >>> 6) >>> shift | (shift == 0 ? 0 : word((start >>> 6) + 1) << (64 - shift));
        }

        private long word(int index) {
            return index < cells.length ? cells[index] : 0;
        }
    }
}
