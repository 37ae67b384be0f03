/**
 * The conversation with an editor. Requests and notifications come in, and each is handed to a feature on the one
 * thread that compiles. It may use every other package of the server.
 */
@NullMarked
package dev.jsx4j.lsp.protocol;

import org.jspecify.annotations.NullMarked;
