package dev.jsx4j.nativeui.internal.limits;

import java.time.Duration;

/** The limits that docs/native-limits.md states. */
public final class NativeLimits {
    public static final int ELEMENTS = 50_000;

    /** The most characters in one {@code <text>}, with the texts inside it, or in one {@code <textInput>}. */
    public static final int CHARACTERS = 100_000;

    /** The most pixels in an image that is read, or in a PNG that is written. */
    public static final long PIXELS = 40_000_000;

    /** The bound on a box's size and position, in pixels. Beyond it, Yoga's floats skip whole pixels. */
    public static final int EXTENT = 1 << 24;

    /** How many times nested percentages and ratios may multiply a size. Yoga aborts the JVM if a float overflows. */
    public static final double GROWTH = 1e18;

    /** How long one layout may take before it is given up. */
    public static final Duration LAYOUT_TIME = Duration.ofSeconds(20);

    /** How much processor time the trial layout of a deep tree may take before the tree is refused. */
    public static final Duration TRIAL_TIME = Duration.ofMillis(250);

    private NativeLimits() {}
}
