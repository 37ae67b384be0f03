/** Native lists: an update of one row, and mounting and scrolling a long list. It uses only the public API. */
@NullMarked
package dev.jsx4j.benchmarks.ui;

import org.jspecify.annotations.NullMarked;
