/**
 * Checks an element on the caller's thread. Markup goes in, and an immutable tree of specs with its images comes out,
 * which is safe to hand to Swing's thread. It may use core's SPI, {@code yoga}, {@code style} and {@code limits}.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.tree;

import org.jspecify.annotations.NullMarked;
