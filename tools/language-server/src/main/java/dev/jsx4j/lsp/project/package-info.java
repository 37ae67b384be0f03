/**
 * The build that a file belongs to. A path goes in, and a compiler with that build's hosts, classpath and source
 * folders comes out. It uses {@code text} and the compiler.
 */
@NullMarked
package dev.jsx4j.lsp.project;

import org.jspecify.annotations.NullMarked;
