/**
 * Finds glyphs that a font lacks, such as emoji. A text and its font go in, and a substitute for each character that
 * would not be drawn comes out. It may use {@code paint}, {@code style} and {@code limits}.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.font;

import org.jspecify.annotations.NullMarked;
