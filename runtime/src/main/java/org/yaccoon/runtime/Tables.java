package org.yaccoon.runtime;

/**
 * Unpacks the tables of generated classes, which are stored as strings because an array initializer is limited to 64 KB
 * of code.
 *
 * <p>The text is a sequence of numbers. A number is any count of base-32 digits from {@code ']'} up, then one base-56
 * digit from {@code '#'} up, so it needs no escapes. The lowest bit of a number says whether a repeat count follows;
 * the other bits are the difference from the previous value, with its sign in their lowest bit. Chunks break only
 * between runs.
 */
@ForGeneratedCode
public final class Tables {
    private final String[] chunks;
    private int chunk;
    private char[] digits = {};
    private int at;
    private long value;
    private long repeats;

    private Tables(String[] chunks) {
        this.chunks = chunks;
    }

    /** A call for each value gets compiled after a few hundred, where one long loop would stay interpreted for 60,000. */
    private int next() {
        if (repeats > 0) {
            repeats--;
        } else {
            long number = number();
            value += (number >>> 2) ^ -(number >>> 1 & 1);
            repeats = (number & 1) == 0 ? 0 : number();
        }
        return (int) value;
    }

    private long number() {
        if (at == digits.length) {
            digits = chunks[chunk++].toCharArray();
            at = 0;
        }
        long number = 0;
        while (digits[at] >= ']') {
            number = number * 32 + (digits[at++] - ']');
        }
        return number * 56 + (digits[at++] - '#');
    }

    public static int[] ints(int length, String... chunks) {
        Tables packed = new Tables(chunks);
        int[] table = new int[length];
        for (int i = 0; i < length; i++) {
            table[i] = packed.next();
        }
        return table;
    }

    public static char[] chars(int length, String... chunks) {
        Tables packed = new Tables(chunks);
        char[] table = new char[length];
        for (int i = 0; i < length; i++) {
            table[i] = (char) packed.next();
        }
        return table;
    }

    public static short[] shorts(int length, String... chunks) {
        Tables packed = new Tables(chunks);
        short[] table = new short[length];
        for (int i = 0; i < length; i++) {
            table[i] = (short) packed.next();
        }
        return table;
    }

    public static byte[] bytes(int length, String... chunks) {
        Tables packed = new Tables(chunks);
        byte[] table = new byte[length];
        for (int i = 0; i < length; i++) {
            table[i] = (byte) packed.next();
        }
        return table;
    }

    /** Unpacks strings that are stored end to end, each followed by a line feed. */
    public static String[] lines(String... chunks) {
        String text = String.join("", chunks);
        return text.substring(0, text.length() - 1).split("\n", -1);
    }
}
