/**
 * Writes the Java for a template. The syntax tree goes in, with the facts that earlier runs of javac have settled; Java
 * with the same line numbers comes out, with a map back to the template. Start at
 * {@link dev.jsx4j.compiler.emit.Emitter}.
 *
 * <p>It never calls javac, and may use {@code source}, {@code syntax} and core.
 */
@NullMarked
package dev.jsx4j.compiler.emit;

import org.jspecify.annotations.NullMarked;
