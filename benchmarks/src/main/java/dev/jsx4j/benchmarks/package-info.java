/**
 * What the benchmarks share: seeded words go in, and the peers come out set up as their own docs advise. It uses none
 * of the packages below it.
 */
@NullMarked
package dev.jsx4j.benchmarks;

import org.jspecify.annotations.NullMarked;
