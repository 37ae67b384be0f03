package dev.jsx4j.nativeui.internal;

import java.time.Duration;

/** The limits that docs/native.md states. */
public final class Limits {
    public static final int ELEMENTS = 50_000;

    /** In one paragraph or field, with its spans. */
    public static final int CHARACTERS = 100_000;

    /** In an image that is read or written. */
    public static final long PIXELS = 40_000_000;

    /** Of a box's size and position. Beyond it, Yoga's floats skip whole pixels. */
    public static final int EXTENT = 1 << 24;

    /** How many times nested percentages and ratios may multiply a size. Yoga aborts the JVM if a float overflows. */
    public static final double GROWTH = 1e18;

    /** For one layout. */
    public static final Duration LAYOUT_TIME = Duration.ofSeconds(20);

    private Limits() {}
}
