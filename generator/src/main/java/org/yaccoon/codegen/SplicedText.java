package org.yaccoon.codegen;

import java.util.ArrayList;
import java.util.List;
import org.yaccoon.source.Span;
import org.yaccoon.source.UserCode;

/** The ASCII text of a file as it is being written, and the map of which parts are the user's. */
final class SplicedText {
    private final StringBuilder text = new StringBuilder();
    private final List<SourceMap.Segment> segments = new ArrayList<>();

    void generated(String code) {
        text.append(JavaText.ascii(code));
    }

    void user(UserCode code) {
        Span span = code.span();
        int copied = span.start();
        for (UserCode.Edit edit : code.edits()) {
            copy(span.file().span(copied, edit.span().start()));
            append(JavaText.ascii(edit.replacement()), edit.span(), false);
            copied = edit.span().end();
        }
        copy(span.file().span(copied, span.end()));
    }

    /** Part of a finished source, whose user code keeps its origin. */
    void copy(JavaSource source, int start, int end) {
        int copied = start;
        for (SourceMap.Segment part : source.map().within(start, end)) {
            generated(source.text().substring(copied, part.start()));
            append(source.text().substring(part.start(), part.end()), part.origin(), part.verbatim());
            copied = part.end();
        }
        generated(source.text().substring(copied, end));
    }

    /** New text for part of a finished source. It stands for any user code that it replaces. */
    void replace(JavaSource source, UserCode.Edit edit) {
        source.map().within(edit.span().start(), edit.span().end()).stream()
                .findFirst()
                .ifPresentOrElse(
                        part -> append(JavaText.ascii(edit.replacement()), part.origin(), false),
                        () -> generated(edit.replacement()));
    }

    private void copy(Span span) {
        String source = span.file().text();
        int copied = span.start();
        for (int at = span.start(); at < span.end(); at++) {
            if (!JavaText.isPlain(source.charAt(at))) {
                append(source.substring(copied, at), span.file().span(copied, at), true);
                append(JavaText.ascii(source.substring(at, at + 1)), span.file().span(at, at + 1), false);
                copied = at + 1;
            }
        }
        append(source.substring(copied, span.end()), span.file().span(copied, span.end()), true);
    }

    private void append(String ascii, Span origin, boolean verbatim) {
        if (!ascii.isEmpty()) {
            segments.add(new SourceMap.Segment(text.length(), text.length() + ascii.length(), origin, verbatim));
            text.append(ascii);
        }
    }

    String text() {
        return text.toString();
    }

    SourceMap map() {
        return new SourceMap(segments);
    }
}
