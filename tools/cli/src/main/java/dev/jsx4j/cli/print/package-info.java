/**
 * The printer behind {@code import}: markup goes in, and the source of a component that renders the same comes out. It
 * may use core alone.
 */
@NullMarked
package dev.jsx4j.cli.print;

import org.jspecify.annotations.NullMarked;
