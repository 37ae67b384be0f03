/**
 * Changes that the server proposes, such as quick fixes. A checked template goes in, and text edits come out. It uses
 * {@code analysis} and {@code text}.
 */
@NullMarked
package dev.jsx4j.lsp.edits;

import org.jspecify.annotations.NullMarked;
