/**
 * Completion and signature help. A template and a caret go in, and what may be written there comes out. It uses {@code
 * analysis}, {@code project} and {@code text}.
 */
@NullMarked
package dev.jsx4j.lsp.completion;

import org.jspecify.annotations.NullMarked;
