/**
 * Reads attribute values. Text such as {@code "teal"} or {@code "50%"} goes in, and numbers come out. It uses no other
 * package.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.style;

import org.jspecify.annotations.NullMarked;
