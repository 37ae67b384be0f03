/**
 * What a compilation hands back to its caller: the diagnostics, and for each source its Java, its syntax tree and
 * javac's tree. The {@code javac} package implements these interfaces.
 *
 * <p>It may use {@code source}, {@code syntax}, {@code summary}, {@code nesting} and core.
 */
@NullMarked
package dev.jsx4j.compiler.result;

import org.jspecify.annotations.NullMarked;
