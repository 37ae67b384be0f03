/**
 * Runs javac over the generated Java until the checks learn nothing more, and puts javac's errors at their places in
 * the templates. Source files and settings go in, and a {@link dev.jsx4j.compiler.result.Compilation} comes out. Start at
 * {@link dev.jsx4j.compiler.javac.Engine}.
 *
 * <p>It may use every package of the compiler but the top one.
 */
@NullMarked
package dev.jsx4j.compiler.javac;

import org.jspecify.annotations.NullMarked;
