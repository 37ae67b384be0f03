/**
 * Measures, wraps and draws text. Characters and their styles go in, and lines at a given width come out. It may use
 * {@code font}, {@code paint}, {@code yoga} and {@code style}.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.text;

import org.jspecify.annotations.NullMarked;
