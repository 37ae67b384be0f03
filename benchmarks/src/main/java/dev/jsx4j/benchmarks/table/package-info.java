/** A table of stocks, in every engine. */
@NullMarked
package dev.jsx4j.benchmarks.table;

import org.jspecify.annotations.NullMarked;
