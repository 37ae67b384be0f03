/** Attribute values. */
@NullMarked
package dev.jsx4j.nativeui.internal.style;

import org.jspecify.annotations.NullMarked;
