/**
 * ArchUnit rules that say which packages may use which hosts, and which may write unescaped output. Start at
 * {@link dev.jsx4j.archunit.HostRules}.
 */
@NullMarked
package dev.jsx4j.archunit;

import org.jspecify.annotations.NullMarked;
