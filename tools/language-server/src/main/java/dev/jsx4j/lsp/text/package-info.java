/**
 * Texts and positions in them, with no types or schemas. An editor's text goes in, and offsets, ranges and the syntax
 * around them come out. It uses the compiler's parser, and no other package of the server.
 */
@NullMarked
package dev.jsx4j.lsp.text;

import org.jspecify.annotations.NullMarked;
