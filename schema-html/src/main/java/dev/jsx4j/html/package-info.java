/**
 * HTML, SVG and MathML for applications. Elements go in; text, bytes or a list of problems come out. Start at
 * {@link dev.jsx4j.html.Html}. It uses core's exported API and this module's internal packages, and is the only package
 * that the module exports.
 */
@NullMarked
package dev.jsx4j.html;

import org.jspecify.annotations.NullMarked;
