/**
 * Runs the other packages' benchmarks in turns, after checking that all engines give the same output, and prints the
 * ratios.
 */
@NullMarked
package dev.jsx4j.benchmarks.report;

import org.jspecify.annotations.NullMarked;
