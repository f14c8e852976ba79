package org.yaccoon.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.yaccoon.runtime.Tables;

/** Stores tables of any size in string constants, in the format that {@link Tables} reads. */
public final class TablePacker {
    private static final int LINE_LENGTH = 100;

    /** Keeps a constant below 65,535 bytes of modified UTF-8 even if every character takes three. */
    private static final int LINES_PER_CONSTANT = 180;

    private TablePacker() {}

    /** A private static final array of the narrowest of {@code byte}, {@code short}, {@code char} and {@code int}. */
    public static FieldSpec.Builder field(String name, int[] values) {
        int least = 0;
        int most = 0;
        for (int value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        if (least == (byte) least && most == (byte) most) {
            return field(name, TypeName.BYTE, values);
        } else if (least == (short) least && most == (short) most) {
            return field(name, TypeName.SHORT, values);
        }
        return field(name, least == 0 && most == (char) most ? TypeName.CHAR : TypeName.INT, values);
    }

    /** A private static final array of one of those four types, which must hold every value. */
    public static FieldSpec.Builder field(String name, TypeName element, int[] values) {
        List<String> literals =
                pack(values).stream().map(line -> '"' + line + '"').toList();
        return constant(ArrayTypeName.of(element), name)
                .initializer("$T.$Ls($L$L)", Tables.class, element, values.length, arguments(literals, ","));
    }

    /** A private static final array of one or more strings, none of which holds a line feed. */
    public static FieldSpec.Builder field(String name, List<String> values) {
        String text = String.join("\n", values) + "\n";
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < text.length(); at += LINE_LENGTH) {
            lines.add(JavaText.literal(text.substring(at, Math.min(text.length(), at + LINE_LENGTH))));
        }
        return constant(ArrayTypeName.of(String.class), name)
                .initializer("$T.lines($L)", Tables.class, arguments(lines, ""));
    }

    private static FieldSpec.Builder constant(TypeName type, String name) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    }

    private static CodeBlock arguments(List<String> lines, String firstSeparator) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            out.append(i == 0 ? firstSeparator : i % LINES_PER_CONSTANT == 0 ? "," : " +");
            out.append("\n    ").append(lines.get(i));
        }
        return CodeBlock.of("$L", out);
    }

    /** Encodes a table as lines, each of which ends between two runs. */
    static List<String> pack(int[] values) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        long previous = 0;
        int at = 0;
        while (at < values.length) {
            int end = at + 1;
            while (end < values.length && values[end] == values[at]) {
                end++;
            }
            long difference = values[at] - previous;
            int repeats = end - at - 1;
            appendNumber(line, (difference << 1 ^ difference >> 63) << 1 | (repeats > 0 ? 1 : 0));
            if (repeats > 0) {
                appendNumber(line, repeats);
            }
            previous = values[at];
            at = end;
            if (line.length() >= LINE_LENGTH || at == values.length) {
                lines.add(line.toString());
                line.setLength(0);
            }
        }
        return lines;
    }

    private static void appendNumber(StringBuilder out, long number) {
        long high = number / 56;
        for (int digits = (Long.SIZE - Long.numberOfLeadingZeros(high) + 4) / 5; digits > 0; digits--) {
            out.append((char) (']' + ((high >>> (5 * (digits - 1))) & 31)));
        }
        out.append((char) ('#' + number % 56));
    }
}
