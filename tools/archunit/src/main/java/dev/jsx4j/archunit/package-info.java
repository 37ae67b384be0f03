/**
 * ArchUnit rules that say which packages may use which hosts. Package names go in, and rules over class files come out.
 * Start at {@link dev.jsx4j.archunit.HostRules}. It uses ArchUnit and core's exported API.
 */
@NullMarked
package dev.jsx4j.archunit;

import org.jspecify.annotations.NullMarked;
