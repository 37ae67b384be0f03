/**
 * The page of TechEmpower's Fortunes test, written for jsx4j and for its peers. Seeded data goes in, and JMH times each
 * engine's output. It may use only the shared package above.
 */
@NullMarked
package dev.jsx4j.benchmarks.fortunes;

import org.jspecify.annotations.NullMarked;
