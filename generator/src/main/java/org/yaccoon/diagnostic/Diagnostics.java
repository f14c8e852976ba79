package org.yaccoon.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.Span;

/** Collects the messages about one spec. A message that is added twice is kept once. */
public final class Diagnostics {
    private static final int MOST_ERRORS = 100;

    private final Set<Diagnostic> all = new LinkedHashSet<>();
    private int errors;
    private boolean full;

    public void add(Diagnostic diagnostic) {
        boolean isError = diagnostic.severity() == Diagnostic.Severity.ERROR;
        if (isError && errors == MOST_ERRORS) {
            addLast(Diagnostic.error(
                    diagnostic.span(), "there are more than " + MOST_ERRORS + " errors; the rest are left out"));
        } else if (!full && all.add(isError ? Characters.withLookAlike(diagnostic) : diagnostic) && isError) {
            errors++;
        }
    }

    /** Adds an error after which there is no use in going on. */
    public void addLast(Diagnostic error) {
        if (!full) {
            all.add(error);
            errors++;
            full = true;
        }
    }

    /** Whether further messages are dropped. A pass that takes long over each error should then stop. */
    public boolean isFull() {
        return full;
    }

    public void error(Span span, String message) {
        add(Diagnostic.error(span, message));
    }

    public void warning(Span span, String message) {
        add(Diagnostic.warning(span, message));
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** The messages file by file, each file from top to bottom. */
    public List<Diagnostic> inSourceOrder() {
        List<SourceFile> files =
                all.stream().map(each -> each.span().file()).distinct().toList();
        List<Diagnostic> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.<Diagnostic>comparingInt(
                        each -> files.indexOf(each.span().file()))
                .thenComparingInt(each -> each.span().start()));
        return sorted;
    }
}
