/** Measuring, wrapping and drawing text. */
@NullMarked
package dev.jsx4j.nativeui.internal.text;

import org.jspecify.annotations.NullMarked;
