/** Drawing boxes and pictures. */
@NullMarked
package dev.jsx4j.nativeui.internal.paint;

import org.jspecify.annotations.NullMarked;
