/**
 * Renders HTML, SVG and MathML. Start at {@link dev.jsx4j.html.Html}. {@code Tags} has a typed factory for each tag,
 * for making elements without a template. This is the only package that the module exports.
 */
@NullMarked
package dev.jsx4j.html;

import org.jspecify.annotations.NullMarked;
