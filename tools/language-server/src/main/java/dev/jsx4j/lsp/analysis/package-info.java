/**
 * What a template means. Open documents go in, and the compiler's view of them comes out: diagnostics, and what each
 * tag, attribute and Java name refers to. It uses {@code project}, {@code text} and the compiler.
 */
@NullMarked
package dev.jsx4j.lsp.analysis;

import org.jspecify.annotations.NullMarked;
