/**
 * Flexbox layout, and the only package that calls Yoga. Layout attributes go in, and a box for each node comes out. It
 * may use {@code style} and {@code limits}.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.yoga;

import org.jspecify.annotations.NullMarked;
