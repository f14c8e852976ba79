package org.yaccoon.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of one spec, with LF line ends and neither a byte-order mark nor the Ctrl-Z with which DOS ends a file. */
public final class SourceFile {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** {@code name} is the file as messages should show it. */
    public SourceFile(String name, String text) {
        this.name = name;
        this.text = text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0))
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        this.lineStarts = lineStarts(this.text);
    }

    private static int[] lineStarts(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            starts.add(at + 1);
        }
        return starts.build().toArray();
    }

    public String name() {
        return name;
    }

    /** The name without its folders: what generated code may mention. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The file name without its extension. */
    public String baseName() {
        String fileName = fileName();
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    public String text() {
        return text;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** The line that holds an offset, from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, from 1, in code points. */
    public int column(int offset) {
        return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
    }

    /** A whole line, counted from 1, without its line feed. */
    public Span lineSpan(int line) {
        return span(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }

    @Override
    public String toString() {
        return name;
    }
}
