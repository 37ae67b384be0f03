/**
 * Turns the bytes of a file, as people's editors save it, into text, and replaces a file whole or not at all. It may use
 * only the codes and limits in {@code dev.jsx4j.internal}.
 */
@NullMarked
package dev.jsx4j.internal.io;

import org.jspecify.annotations.NullMarked;
