package dev.jsx4j.nativeui.internal.yoga;

/** A width for each side of a box. */
public record Edges(float top, float right, float bottom, float left) {
    public static final Edges NONE = all(0);

    public static Edges all(float width) {
        return new Edges(width, width, width, width);
    }

    public float widest() {
        return Math.max(Math.max(top, bottom), Math.max(left, right));
    }
}
