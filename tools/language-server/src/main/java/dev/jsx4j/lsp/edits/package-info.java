/**
 * Changes that the server proposes: quick fixes, renames, closing tags and formatting. A template goes in, and text
 * edits come out. It uses {@code navigation}, the layers below that, and the formatter.
 */
@NullMarked
package dev.jsx4j.lsp.edits;

import org.jspecify.annotations.NullMarked;
