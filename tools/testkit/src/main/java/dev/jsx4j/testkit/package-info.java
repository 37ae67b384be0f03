/**
 * Tests for the authors of hosts and extensions. Extend {@link dev.jsx4j.testkit.HostContract} to test a provider, and
 * give markup to {@link dev.jsx4j.testkit.Templates} to see what the compiler and the renderer make of it. It uses
 * core, the compiler and JUnit 5, and runs on the classpath, not the module path.
 */
@NullMarked
package dev.jsx4j.testkit;

import org.jspecify.annotations.NullMarked;
