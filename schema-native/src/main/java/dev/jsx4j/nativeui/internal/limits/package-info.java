/** The error codes, the size limits and the bounded cache that the other packages share. It uses no other package. */
@NullMarked
package dev.jsx4j.nativeui.internal.limits;

import org.jspecify.annotations.NullMarked;
