/**
 * What the build knows of a source of elements, such as a component or a helper method, as plain data. A
 * {@link dev.jsx4j.compiler.summary.Summary} goes in, and the text that carries it in a jar comes out, or the reverse.
 *
 * <p>The {@code infer} package makes summaries, and {@code nesting} checks them. This one knows neither javac nor any
 * schema, and may use only core.
 */
@NullMarked
package dev.jsx4j.compiler.summary;

import org.jspecify.annotations.NullMarked;
