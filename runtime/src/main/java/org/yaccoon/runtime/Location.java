package org.yaccoon.runtime;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of input: the value of {@code @1} and {@code @$} in an action. The end is exclusive.
 *
 * <p>Offsets count {@code char}s from 0. Lines and columns count from 1, columns in code points, and stop growing at
 * {@link Integer#MAX_VALUE}.
 */
public final class Location implements Serializable {
    /** The location of a token whose source keeps none. Its line and column are 0. */
    public static final Location UNKNOWN = new Location(0, 0, 0, 0, 0, 0);

    /** How many {@code long}s a location takes in an array of marks: offset and position, for the start and the end. */
    static final int MARKS = 4;

    private static final long serialVersionUID = 1L;

    private final long offset;
    private final int line;
    private final int column;
    private final long endOffset;
    private final int endLine;
    private final int endColumn;

    public Location(long offset, int line, int column, long endOffset, int endLine, int endColumn) {
        this.offset = offset;
        this.line = line;
        this.column = column;
        this.endOffset = endOffset;
        this.endLine = endLine;
        this.endColumn = endColumn;
    }

    /** Packs a line and a column into one mark. */
    static long position(long line, long column) {
        return Math.min(line, Integer.MAX_VALUE) << 32 | Math.min(column, Integer.MAX_VALUE);
    }

    /** Reads the {@link #MARKS} marks that begin at {@code at}. */
    static Location read(long[] marks, int at) {
        long start = marks[at + 1];
        long end = marks[at + 3];
        return new Location(marks[at], (int) (start >>> 32), (int) start, marks[at + 2], (int) (end >>> 32), (int) end);
    }

    /** Writes this location as {@link #MARKS} marks that begin at {@code at}. */
    void write(long[] marks, int at) {
        marks[at] = offset;
        marks[at + 1] = position(line, column);
        marks[at + 2] = endOffset;
        marks[at + 3] = position(endLine, endColumn);
    }

    public long offset() {
        return offset;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    public long endOffset() {
        return endOffset;
    }

    public int endLine() {
        return endLine;
    }

    public int endColumn() {
        return endColumn;
    }

    /** The stretch from the start of this location to the end of {@code last}. */
    public Location to(Location last) {
        return new Location(offset, line, column, last.endOffset, last.endLine, last.endColumn);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Location)) {
            return false;
        }
        Location that = (Location) other;
        return offset == that.offset
                && line == that.line
                && column == that.column
                && endOffset == that.endOffset
                && endLine == that.endLine
                && endColumn == that.endColumn;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Long.hashCode(offset) + Long.hashCode(endOffset)) + line;
    }

    /** The start, as {@code line:column}. */
    @Override
    public String toString() {
        return line + ":" + column;
    }
}
