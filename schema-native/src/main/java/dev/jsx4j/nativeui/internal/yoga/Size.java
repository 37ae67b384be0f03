package dev.jsx4j.nativeui.internal.yoga;

/** A size in pixels. Where it is room to lay out in, {@code NaN} is room without bound. */
public record Size(float width, float height) {
    public static final Size UNBOUNDED = new Size(Float.NaN, Float.NaN);

    /** Returns this room with each side that has no bound taken from another. */
    public Size orElse(Size other) {
        return new Size(Float.isNaN(width) ? other.width : width, Float.isNaN(height) ? other.height : height);
    }

    /** Refuses a size that a caller should not have asked for. */
    public void requireWithin(int largest) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > largest) {
            throw new IllegalArgumentException("The width and the height must be from 1 to " + largest + ", but are "
                    + (int) width + " and " + (int) height);
        }
    }
}
