/**
 * The project that {@code jsx4j new-host} writes: a host's names go in, and the files of a Maven project come out. The
 * files are this package's resources, with placeholders such as {@code %package%}.
 *
 * <p>It uses nothing else of the project.
 */
@NullMarked
package dev.jsx4j.cli.skeleton;

import org.jspecify.annotations.NullMarked;
