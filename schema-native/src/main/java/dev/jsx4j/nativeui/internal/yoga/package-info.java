/** Flexbox layout. No other package touches Yoga. */
@NullMarked
package dev.jsx4j.nativeui.internal.yoga;

import org.jspecify.annotations.NullMarked;
