package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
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
    /**
     * A stretch of the generated Java. It is either copied from the template, starting at the offset {@code source}, or
     * made up by the compiler for the markup at that offset.
     */
    record Segment(
            int start,
            int end,
            int source,
            boolean copied,
            @Nullable Expectation expectation) {}

    /** An attribute value that must have a certain type, with the Java offsets of the parentheses around it. */
    public record Expected(Expectation expectation, int start, int end) {}

    final List<Segment> segments = new ArrayList<>();
    final Map<Integer, Integer> codes = new HashMap<>();
    final Map<Integer, Integer> witnesses = new HashMap<>();
    final Map<Integer, TagNode> markup = new HashMap<>();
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

    /** Returns the Java offset of the parenthesis that opens a copied expression, or -1 if it was not copied. */
    public int offsetOf(Code code) {
        return codes.getOrDefault(code.start(), -1);
    }

    /** Returns the Java offset of the {@link Expr.Witness} of a component's tag, or -1 if there is none. */
    public int offsetOfWitness(TagNode component) {
        return witnesses.getOrDefault(component.start(), -1);
    }

    public @Nullable TagNode markupAt(int javaOffset) {
        return markup.get(javaOffset);
    }

    /** Returns the type that the made-up code at a Java offset demands, so that javac's error there can be reworded. */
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
