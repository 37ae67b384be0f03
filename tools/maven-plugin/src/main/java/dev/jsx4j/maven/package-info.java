/**
 * The Maven goals. A {@code MavenProject} goes in; generated Java, a new source root and messages come out. The goals
 * only translate between Maven and {@code dev.jsx4j.build} or {@code dev.jsx4j.factories}, which do the work.
 */
@NullMarked
package dev.jsx4j.maven;

import org.jspecify.annotations.NullMarked;
