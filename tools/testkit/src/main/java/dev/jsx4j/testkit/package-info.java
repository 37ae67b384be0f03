/** A contract test and assertions for the authors of hosts and extensions. It runs on the classpath. */
@NullMarked
package dev.jsx4j.testkit;

import org.jspecify.annotations.NullMarked;
