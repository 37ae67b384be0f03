/** An update of a native list. */
@NullMarked
package dev.jsx4j.benchmarks.ui;

import org.jspecify.annotations.NullMarked;
