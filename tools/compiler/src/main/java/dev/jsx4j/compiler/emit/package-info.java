/** Writes the Java for a parsed template, from what is known of it so far. */
@NullMarked
package dev.jsx4j.compiler.emit;

import org.jspecify.annotations.NullMarked;
