/**
 * Turns an attribute's JSON Schema into a check of values, and into a summary of what it takes. It may use {@code json},
 * and is the only package that touches networknt.
 */
@NullMarked
package dev.jsx4j.internal.value;

import org.jspecify.annotations.NullMarked;
