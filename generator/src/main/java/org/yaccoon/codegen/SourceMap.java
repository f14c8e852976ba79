package org.yaccoon.codegen;

import java.util.List;
import java.util.Optional;
import org.yaccoon.source.Span;

/** Leads from a place in generated text back to the user code that it came from. */
public record SourceMap(List<Segment> segments) {
    /**
     * Generated text that stands for {@code origin}: character for character if it is {@code verbatim}, and otherwise
     * as a whole.
     */
    public record Segment(int start, int end, Span origin, boolean verbatim) {
        private Segment cut(int from, int to) {
            int shift = origin.start() - start;
            return new Segment(from, to, verbatim ? origin.file().span(from + shift, to + shift) : origin, verbatim);
        }
    }

    public SourceMap {
        segments = List.copyOf(segments);
    }

    /** The segments between two offsets, cut to fit. */
    List<Segment> within(int start, int end) {
        int low = 0;
        int high = segments.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (segments.get(middle).end() <= start) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return segments.subList(low, segments.size()).stream()
                .takeWhile(segment -> segment.start() < end)
                .map(segment -> segment.cut(Math.max(start, segment.start()), Math.min(end, segment.end())))
                .toList();
    }

    /** The place in the spec behind an offset in the generated text; empty if the generator wrote it. */
    public Optional<Span> origin(int offset) {
        return firstOrigin(offset, offset + 1);
    }

    /** The place in the spec behind the first user code between two offsets, such as those of a line. */
    public Optional<Span> firstOrigin(int start, int end) {
        return within(start, end).stream().findFirst().map(segment -> {
            Span origin = segment.origin();
            return segment.verbatim() ? origin.file().span(origin.start(), origin.start() + 1) : origin;
        });
    }
}
