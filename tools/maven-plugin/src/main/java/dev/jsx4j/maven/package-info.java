/** The Maven goals. */
@NullMarked
package dev.jsx4j.maven;

import org.jspecify.annotations.NullMarked;
