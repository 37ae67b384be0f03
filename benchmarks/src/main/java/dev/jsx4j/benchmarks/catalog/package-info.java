/** A page of 200 nested components. */
@NullMarked
package dev.jsx4j.benchmarks.catalog;

import org.jspecify.annotations.NullMarked;
