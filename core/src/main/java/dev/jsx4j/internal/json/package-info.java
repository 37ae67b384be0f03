/**
 * Turns JSON text into plain maps and lists that remember their lines and columns, and plain values back into text. It
 * may use only {@code io}, and the codes and limits in {@code dev.jsx4j.internal}.
 */
@NullMarked
package dev.jsx4j.internal.json;

import org.jspecify.annotations.NullMarked;
