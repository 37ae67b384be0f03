package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.SourceMap;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Generated Java with the way back to its template. Every expression that the checker asks about stands in parentheses,
 * and is known by the offset of the opening one.
 */
public final class Emitted implements SourceMap {
    /** A stretch of the Java: a copy of the template from {@code source} on, or made up for what stands there. */
    record Segment(
            int start,
            int end,
            int source,
            boolean copied,
            @Nullable Expectation expectation) {}

    /** A value that something is expected of, from its opening parenthesis to its closing one. */
    public record Expected(Expectation expectation, int start, int end) {}

    final List<Segment> segments = new ArrayList<>();
    final Map<Integer, Integer> codes = new HashMap<>();
    final Map<Integer, Integer> witnesses = new HashMap<>();
    final Map<Integer, Tag> markup = new HashMap<>();
    final Map<Integer, Expected> expected = new HashMap<>();
    String java = "";
    int values;

    Emitted() {}

    @Override
    public String java() {
        return java;
    }

    @Override
    public int toTemplate(int javaOffset) {
        Segment segment = segmentAt(javaOffset);
        if (segment == null) {
            return 0;
        }
        return segment.source() + (segment.copied() ? Math.min(javaOffset, segment.end()) - segment.start() : 0);
    }

    @Override
    public OptionalInt toJava(int templateOffset) {
        OptionalInt atAnEnd = OptionalInt.empty();
        for (Segment segment : segments) {
            int javaOffset = segment.start() + templateOffset - segment.source();
            if (segment.copied() && javaOffset >= segment.start() && javaOffset < segment.end()) {
                return OptionalInt.of(javaOffset);
            } else if (segment.copied() && javaOffset == segment.end()) {
                atAnEnd = OptionalInt.of(javaOffset);
            }
        }
        return atAnEnd;
    }

    /** Returns the template's offset for a Java offset, or in made-up code the end of the Java that was copied before. */
    public int afterLastCopy(int javaOffset) {
        Segment segment = segmentAt(javaOffset);
        while (segment != null && !segment.copied()) {
            segment = segmentAt(segment.start() - 1);
        }
        return segment == null ? 0 : segment.source() + Math.min(javaOffset, segment.end()) - segment.start();
    }

    /** Returns whether the character at an offset was copied from the template. */
    public boolean isCopied(int javaOffset) {
        Segment segment = segmentAt(javaOffset);
        return segment != null && segment.copied();
    }

    /** Returns where a value stands, or -1 if it was left out. */
    public int offsetOf(Code code) {
        return codes.getOrDefault(code.start(), -1);
    }

    /** Returns where the expression that has a component's type stands, or -1. */
    public int offsetOfWitness(Tag component) {
        return witnesses.getOrDefault(component.start(), -1);
    }

    public @Nullable Tag markupAt(int javaOffset) {
        return markup.get(javaOffset);
    }

    /** Returns what is expected by the made-up code at an offset. */
    public @Nullable Expectation expectationAt(int javaOffset) {
        Segment segment = segmentAt(javaOffset);
        return segment == null ? null : segment.expectation();
    }

    /** Returns what is expected of the value that starts at an offset of the template. */
    public @Nullable Expected expectedOf(int templateOffset) {
        return expected.get(templateOffset);
    }

    /** Returns how many values the file's markup passes. */
    public int valueCount() {
        return values;
    }

    private @Nullable Segment segmentAt(int javaOffset) {
        int low = 0;
        int high = segments.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (segments.get(middle).start() <= javaOffset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : segments.get(low - 1);
    }
}
