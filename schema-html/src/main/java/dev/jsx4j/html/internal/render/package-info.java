/** Writes checked markup as UTF-8, escaping by context. */
@NullMarked
package dev.jsx4j.html.internal.render;

import org.jspecify.annotations.NullMarked;
