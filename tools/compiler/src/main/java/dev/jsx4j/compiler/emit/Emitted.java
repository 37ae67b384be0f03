package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.Collections;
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

    /**
     * Markup, for which a call such as {@code T0.fill(new Object[] {a, b})} was written.
     *
     * @param slots where each value in the array comes from
     * @param end the Java offset at which the call ends
     */
    public record Filling(List<Child> content, List<Template.Slot> slots, int end) {}

    /** The name of the parameters whose types are the witnesses in an {@linkplain OutlineEmitter outline}. */
    public static final String WITNESS = "$jsx4j";

    final Map<Integer, Filling> fillings = new HashMap<>();
    final List<Segment> segments = new ArrayList<>();
    final Map<Integer, Integer> codes = new HashMap<>();
    final Map<Integer, Integer> witnesses = new HashMap<>();
    final Map<Integer, TagNode> markup = new HashMap<>();
    final Map<Integer, Expected> expected = new HashMap<>();
    String java = "";
    int values;

    /** The offset inside the first {@code $jsx4j} class at which more constants can go, or -1 if there is none. */
    int constantsEnd = -1;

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

    /** Returns the markup whose call stands between two Java offsets. */
    public @Nullable Filling fillingBetween(int start, int end) {
        Filling filling = fillings.get(start);
        return filling != null && filling.end() == end ? filling : null;
    }

    /**
     * Returns the Java with a text of any length added to its {@code $jsx4j} class, in constants that are named
     * {@code prefix} and a number from 0. No line of the template moves.
     */
    public String javaWithConstants(String prefix, String text) {
        if (constantsEnd < 0) {
            return java;
        }
        StringBuilder constants = new StringBuilder();
        List<String> pieces = JavaStrings.pieces(text);
        for (int i = 0; i < pieces.size(); i++) {
            constants.append("    static final java.lang.String " + prefix + i + " = " + pieces.get(i) + ";\n");
        }
        return java.substring(0, constantsEnd) + constants + java.substring(constantsEnd);
    }

    /** Returns each markup expression that stands in Java, by the Java offset of its parenthesis. */
    public Map<Integer, TagNode> markup() {
        return Collections.unmodifiableMap(markup);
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
