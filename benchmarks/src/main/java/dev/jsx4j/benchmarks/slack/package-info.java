/**
 * A Slack message of 20 blocks, written for jsx4j and for its peers. Seeded data goes in, and JMH times each
 * engine's output. It may use only the shared package above.
 */
@NullMarked
package dev.jsx4j.benchmarks.slack;

import org.jspecify.annotations.NullMarked;
