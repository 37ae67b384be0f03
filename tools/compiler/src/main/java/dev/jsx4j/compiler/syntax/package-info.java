/**
 * Finds the markup in a template's text. Any text goes in; a tree of tags, holes and stretches of Java comes out, with
 * the slips that were found on the way. Start at {@link dev.jsx4j.compiler.syntax.ParsedTemplate}.
 *
 * <p>Places are offsets into the text, and ends are exclusive. It knows no schema, and may use only {@code source} and
 * core.
 */
@NullMarked
package dev.jsx4j.compiler.syntax;

import org.jspecify.annotations.NullMarked;
