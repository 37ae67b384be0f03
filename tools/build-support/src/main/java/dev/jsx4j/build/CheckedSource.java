package dev.jsx4j.build;

import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.source.Diagnostic;
import java.util.List;

/**
 * What is kept of the check of a template, or of a Java file that a template reaches.
 *
 * @param javaPath where its package says that its Java belongs, such as {@code com/acme/Page.java}
 */
record CheckedSource(String javaPath, Exports exports, List<Diagnostic> diagnostics) {}
