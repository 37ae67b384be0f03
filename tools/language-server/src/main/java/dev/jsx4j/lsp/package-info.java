/**
 * The language server for {@code .jvx} files. An editor's messages go in, and answers and diagnostics come out. Start
 * at {@link dev.jsx4j.lsp.TemplateServer}.
 *
 * <p>The packages below are layers, each of which uses only later ones: {@code protocol}; the features, which are
 * {@code completion}, {@code edits}, {@code navigation} and {@code outline}; {@code analysis}; {@code project}; {@code
 * text}.
 */
@NullMarked
package dev.jsx4j.lsp;

import org.jspecify.annotations.NullMarked;
