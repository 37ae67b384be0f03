/** Prints an element as the source of a component. */
@NullMarked
package dev.jsx4j.cli.print;

import org.jspecify.annotations.NullMarked;
