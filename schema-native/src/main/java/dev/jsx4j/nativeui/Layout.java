package dev.jsx4j.nativeui;

/**
 * An element's box, which includes its padding and border. {@code onLayout} is called with one.
 *
 * @param x the pixels from the left edge of the parent's box
 * @param y the pixels from the top edge of the parent's box
 * @param width the width in pixels
 * @param height the height in pixels
 */
public record Layout(int x, int y, int width, int height) {}
