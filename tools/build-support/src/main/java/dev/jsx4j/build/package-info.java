/**
 * What the Maven and Gradle plugins share. A {@link dev.jsx4j.build.GenerationRequest} goes in, which describes one
 * source set; Java files and a {@link dev.jsx4j.build.GenerationResult} come out.
 *
 * <p>{@link dev.jsx4j.build.Generation} does the work, and uses the compiler. The records and {@link
 * dev.jsx4j.build.ForkedGeneration} use only the JDK, so a build tool can load them without the compiler's libraries.
 * Nothing here may use a build tool's API.
 */
@NullMarked
package dev.jsx4j.build;

import org.jspecify.annotations.NullMarked;
