/**
 * The error codes and the size limits that the other packages share. It holds only constants, and uses no other
 * package.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.limits;

import org.jspecify.annotations.NullMarked;
