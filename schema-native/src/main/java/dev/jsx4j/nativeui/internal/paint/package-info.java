/**
 * Draws backgrounds, borders, shadows, pictures and scroll bars. A box and its attributes go in, and calls to {@code
 * Graphics2D} come out. It may use {@code yoga} and {@code style}.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.paint;

import org.jspecify.annotations.NullMarked;
