/**
 * Error codes, limits, the wording that messages share, and each thread's context values. This is the lowest layer of
 * core's internals and uses none of the others. Nothing below this package is promised to users; the tools go through
 * {@code dev.jsx4j.tooling}.
 */
@NullMarked
package dev.jsx4j.internal;

import org.jspecify.annotations.NullMarked;
