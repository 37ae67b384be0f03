/**
 * Finding one's way. A name in a checked template goes in, and places in sources come out. It uses {@code analysis},
 * {@code project} and {@code text}.
 */
@NullMarked
package dev.jsx4j.lsp.navigation;

import org.jspecify.annotations.NullMarked;
