package dev.jsx4j.nativeui;

/** An element's box, in pixels from the top left corner of its parent's box. It includes padding and border. */
public record Layout(int x, int y, int width, int height) {}
