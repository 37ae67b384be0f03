package dev.jsx4j.internal;

/** The limits that docs/limits.md states. */
public final class Limits {
    /** Elements inside elements, and components inside components. */
    public static final int DEPTH = 512;

    /** Markup expressions inside holes. Higher than {@link #DEPTH}, since fragments count here too. */
    public static final int HOLE_DEPTH = 2 * DEPTH;

    /** Arrays and objects inside each other: a tree takes two for each element, and some for its attributes. */
    public static final int JSON_DEPTH = 2 * DEPTH + 64;

    public static final int MEGABYTE = 1024 * 1024;
    public static final int TEMPLATE_BYTES = 10 * MEGABYTE;
    public static final int JSON_BYTES = 64 * MEGABYTE;

    private Limits() {}
}
