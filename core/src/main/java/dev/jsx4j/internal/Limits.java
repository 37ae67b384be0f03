package dev.jsx4j.internal;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;

/** The limits that docs/limits.md states. */
public final class Limits {
    /** Elements inside elements, and components inside components. */
    public static final int DEPTH = 512;

    /** Markup expressions inside holes. Higher than {@link #DEPTH}, since fragments count here too. */
    public static final int HOLE_DEPTH = 2 * DEPTH;

    /** JSON inside JSON. Each element of a tree takes an object and an array, and its attributes take a few more. */
    public static final int JSON_DEPTH = 2 * DEPTH + 64;

    public static final int MEGABYTE = 1024 * 1024;
    public static final int TEMPLATE_BYTES = 10 * MEGABYTE;
    public static final int JSON_BYTES = 64 * MEGABYTE;

    private Limits() {}

    /** Returns the refusal of markup, or of a value, that passes {@link #DEPTH} or {@link #HOLE_DEPTH}. */
    public static MarkupException tooDeep(Location location) {
        return new MarkupException(new Problem(
                location,
                Codes.TOO_DEEP,
                "this is nested more than " + DEPTH + " deep",
                "Put the pieces side by side, as in a list."));
    }
}
