/**
 * Binds {@code --data}: JSON text and a component's record class go in, and an instance of the record comes out, or
 * every mismatch with its path and line. It may use core alone.
 */
@NullMarked
package dev.jsx4j.cli.data;

import org.jspecify.annotations.NullMarked;
