/**
 * The shape of a template at a glance. A text goes in, and its symbols or folding ranges come out. It uses only {@code
 * text}.
 */
@NullMarked
package dev.jsx4j.lsp.outline;

import org.jspecify.annotations.NullMarked;
