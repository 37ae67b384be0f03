/**
 * Checks one file's markup against its schema and against the types that javac found. The syntax tree and javac's
 * attributed tree go in; diagnostics come out, and a constructor call for each component's tag, which the next pass
 * emits. Start at {@link dev.jsx4j.compiler.check.FileChecker}.
 *
 * <p>It may use {@code source}, {@code syntax}, {@code emit}, core and javac's tree API.
 */
@NullMarked
package dev.jsx4j.compiler.check;

import org.jspecify.annotations.NullMarked;
