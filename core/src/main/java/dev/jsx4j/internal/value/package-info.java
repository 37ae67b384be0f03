/** Checks attribute values against JSON Schema. */
@NullMarked
package dev.jsx4j.internal.value;

import org.jspecify.annotations.NullMarked;
