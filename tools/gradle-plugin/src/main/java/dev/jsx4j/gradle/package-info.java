/**
 * The Gradle plugin {@code dev.jsx4j}. A project's source sets go in; a task for each comes out, which writes the Java
 * of its templates. It only translates between Gradle and {@code dev.jsx4j.build}, and may not use the compiler or core,
 * which are not on a build script's classpath.
 */
@NullMarked
package dev.jsx4j.gradle;

import org.jspecify.annotations.NullMarked;
