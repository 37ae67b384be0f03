/** A Slack message of 20 blocks. */
@NullMarked
package dev.jsx4j.benchmarks.slack;

import org.jspecify.annotations.NullMarked;
