package org.yaccoon.codegen;

import java.util.HexFormat;

/** Makes any text safe in a Java literal or comment, in ASCII. Pass the results to JavaPoet as {@code $L}. */
public final class JavaText {
    private JavaText() {}

    /** A string literal, with its quotes. Unlike JavaPoet's {@code $S}, it keeps lone surrogates. */
    public static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> out.append(c);
            }
        }
        return ascii(out.append('"').toString());
    }

    /** One line that neither ends a comment of any kind nor holds an escape that the compiler would read. */
    public static String comment(String text) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (Character.isWhitespace(c)) {
                out.append(' ');
            } else if (c < 0x7F && isPlain((char) c)) {
                out.append((char) c);
            } else {
                out.append("U+").append(HexFormat.of().withUpperCase().toHexDigits(c), c > 0xFFFF ? 2 : 4, 8);
            }
            at += Character.charCount(c);
        }
        return out.toString().replace("\\u", "\\ u").replace("*/", "* /");
    }

    /** The same code with a Unicode escape for each character that is not plain ASCII. */
    static String ascii(String code) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < code.length(); i++) {
            if (!isPlain(code.charAt(i))) {
                out.append(code, copied, i).append("\\u").append(HexFormat.of().toHexDigits(code.charAt(i)));
                copied = i + 1;
            }
        }
        return copied == 0 ? code : out.append(code, copied, code.length()).toString();
    }

    static boolean isPlain(char c) {
        return (c >= ' ' && c < 0x7F) || c == '\n' || c == '\t';
    }
}
