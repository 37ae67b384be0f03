/**
 * The commands of {@code jsx4j}: arguments and files go in; a result on standard output, messages on standard error and
 * an exit code come out. Nothing here is for use as a library.
 *
 * <p>It may use its subpackages, core, the compiler, the formatter, the factories and the language server. It names no host: hosts are
 * loaded from jars when a command runs.
 */
@NullMarked
package dev.jsx4j.cli;

import org.jspecify.annotations.NullMarked;
