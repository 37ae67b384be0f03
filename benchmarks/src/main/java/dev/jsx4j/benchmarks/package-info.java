/** What the benchmarks share. */
@NullMarked
package dev.jsx4j.benchmarks;

import org.jspecify.annotations.NullMarked;
