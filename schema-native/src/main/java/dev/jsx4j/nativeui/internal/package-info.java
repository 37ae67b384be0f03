/** The provider, and the two ways to show an element: live and off the screen. */
@NullMarked
package dev.jsx4j.nativeui.internal;

import org.jspecify.annotations.NullMarked;
