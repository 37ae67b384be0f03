/**
 * Source text, and what is said about places in it. A file or a string goes in; lines, columns and diagnostics in
 * javac's form come out.
 *
 * <p>It is the lowest layer of the compiler, and uses only core.
 */
@NullMarked
package dev.jsx4j.compiler.source;

import org.jspecify.annotations.NullMarked;
