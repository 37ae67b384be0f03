/** Runs the benchmarks and prints the report. */
@NullMarked
package dev.jsx4j.benchmarks.report;

import org.jspecify.annotations.NullMarked;
