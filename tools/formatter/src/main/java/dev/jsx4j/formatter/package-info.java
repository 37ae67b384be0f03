/**
 * The formatter. A template goes in, and the same template comes out, laid out. Start at {@link
 * dev.jsx4j.formatter.TemplateFormatter}. It uses the compiler's parser and the package {@code layout}, which in turn
 * uses {@code java}.
 */
@NullMarked
package dev.jsx4j.formatter;

import org.jspecify.annotations.NullMarked;
