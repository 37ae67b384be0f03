/**
 * Turns a shape, which is the constant part of a markup expression, and the Java values of its holes into an immutable
 * element. It knows no schema and checks nothing against one, and it may use only {@code dev.jsx4j.internal}.
 */
@NullMarked
package dev.jsx4j.internal.element;

import org.jspecify.annotations.NullMarked;
