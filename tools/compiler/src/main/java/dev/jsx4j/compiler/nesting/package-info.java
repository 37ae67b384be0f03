/**
 * Checks nesting through components, methods and variables. Summaries and the expressions of a file go in, and
 * diagnostics come out. Start at {@link dev.jsx4j.compiler.nesting.NestingChecker}.
 *
 * <p>It walks a summary with the place that it stands in, and asks core's checker about each tag there. What a source
 * does in one place is worked out once, so the time is linear in the number of sources. A branch is followed only if
 * some input is known to take it, since a false alarm is worse than a miss.
 *
 * <p>It may use {@code source}, {@code summary}, {@code infer} and core's {@code tooling}, and never calls javac.
 */
@NullMarked
package dev.jsx4j.compiler.nesting;

import org.jspecify.annotations.NullMarked;
