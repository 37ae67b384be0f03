/** ArchUnit rules that say which packages may use which hosts. */
@NullMarked
package dev.jsx4j.archunit;

import org.jspecify.annotations.NullMarked;
