/** HTML, SVG and MathML. Start at {@link dev.jsx4j.html.Html}. */
@NullMarked
package dev.jsx4j.html;

import org.jspecify.annotations.NullMarked;
