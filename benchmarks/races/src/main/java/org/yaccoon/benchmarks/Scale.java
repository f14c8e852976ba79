package org.yaccoon.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.yaccoon.runtime.Location;
import org.yaccoon.runtime.SyntaxException;

/** Parses ever longer streams of JSON, each with a mistake at its very end, and checks where that is reported. */
public final class Scale {
    private static final String LINE = "{\"name\": \"caf\u00e9 \ud83d\ude00\", \"sizes\": [1, 2.5e3, null]},\n";
    private static final long LONGEST = 3L << 30;

    private Scale() {}

    /** An opening bracket, so many lines, and a closing bracket where a value should be. */
    private static final class Lines extends Reader {
        private long linesLeft;
        private String piece = "[";
        private int at;

        Lines(long count) {
            linesLeft = count;
        }

        @Override
        public int read(char[] into, int offset, int length) {
            int count = 0;
            while (count < length && (at < piece.length() || linesLeft >= 0)) {
                if (at == piece.length()) {
                    piece = linesLeft-- > 0 ? LINE : "  ]";
                    at = 0;
                }
                int some = Math.min(length - count, piece.length() - at);
                piece.getChars(at, at + some, into, offset + count);
                at += some;
                count += some;
            }
            return count == 0 ? -1 : count;
        }

        @Override
        public void close() {}
    }

    public static void main(String[] arguments) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "Java %s, heap %d MiB%n%n| Characters | ns for each | Error at |%n|--:|--:|--:|%n",
                Runtime.version(),
                Runtime.getRuntime().maxMemory() >> 20);
        parse(LONGEST / 30 / LINE.length()); // Warms up.
        for (int share = 100; share > 0; share /= 10) {
            long before = System.nanoTime();
            Location error = parse(LONGEST / share / LINE.length() + 1);
            double nanos = (double) (System.nanoTime() - before) / error.endOffset();
            System.out.printf(Locale.ROOT, "| %,d | %.2f | %s |%n", error.endOffset(), nanos, error);
        }
    }

    /** Returns the place of the mistake, and throws unless it is the right one. */
    static Location parse(long lines) throws IOException {
        long offset = 1 + lines * LINE.length() + 2;
        int line = Math.toIntExact(lines + 1);
        Location expected = new Location(offset, line, 3, offset + 1, line, 4);
        try {
            JsonParser.parse(new Lines(lines));
        } catch (SyntaxException e) {
            if (e.errors().get(0).location().equals(expected)) {
                return expected;
            }
            throw e;
        }
        throw new IllegalStateException("the mistake at " + expected + " went unnoticed");
    }
}
