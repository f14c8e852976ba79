package org.yaccoon;

import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.DiagnosticRenderer;
import org.yaccoon.runtime.SyntaxError;

/** An error or a warning about a spec. */
public final class Problem {
    private final boolean error;
    private final String file;
    private final int line;
    private final int column;
    private final String message;
    private final String plain;
    private final String coloured;

    Problem(Diagnostic diagnostic) {
        this.error = diagnostic.severity() == Diagnostic.Severity.ERROR;
        this.file = diagnostic.span().file().name();
        this.line = diagnostic.span().line();
        this.column = diagnostic.span().column();
        this.message = diagnostic.message();
        this.plain = DiagnosticRenderer.PLAIN.render(diagnostic);
        this.coloured = DiagnosticRenderer.COLOURED.render(diagnostic);
    }

    /** An error about a file as a whole. */
    Problem(String file, String message) {
        this(file, 0, 0, message, "");
    }

    Problem(String file, SyntaxError error) {
        this(
                file,
                error.line(),
                error.column(),
                error.message(),
                error.render().substring(error.toString().length() + 1));
    }

    private Problem(String file, int line, int column, String message, String excerpt) {
        this.error = true;
        this.file = file;
        this.line = line;
        this.column = column;
        this.message = message;
        String place = line == 0 ? file : file + ":" + line + ":" + column;
        this.plain = DiagnosticRenderer.PLAIN.error(place, message) + excerpt;
        this.coloured = DiagnosticRenderer.COLOURED.error(place, message) + excerpt;
    }

    public boolean isError() {
        return error;
    }

    /** The file, by the path that it was given under. */
    public String file() {
        return file;
    }

    /** From 1; 0 if the problem is with the file as a whole. */
    public int line() {
        return line;
    }

    /** From 1, in code points; 0 if the problem is with the file as a whole. */
    public int column() {
        return column;
    }

    public String message() {
        return message;
    }

    /** {@code file:line:column: error: text}, then the line with a caret and any notes. Each line ends in a line feed. */
    public String render(boolean inColour) {
        return inColour ? coloured : plain;
    }

    @Override
    public String toString() {
        return plain.stripTrailing();
    }
}
