/** The language server. Start at {@link dev.jsx4j.lsp.TemplateServer}. */
@NullMarked
package dev.jsx4j.lsp;

import org.jspecify.annotations.NullMarked;
