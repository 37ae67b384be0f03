/**
 * Runs palantir-java-format. Plain Java goes in, a file or an expression, and comes out formatted. It knows nothing of
 * markup, and uses only the compiler's tokens.
 */
@NullMarked
package dev.jsx4j.formatter.java;

import org.jspecify.annotations.NullMarked;
