/** Shapes, and the values that fill them. */
@NullMarked
package dev.jsx4j.internal.element;

import org.jspecify.annotations.NullMarked;
