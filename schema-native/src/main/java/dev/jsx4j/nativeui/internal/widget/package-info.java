/** What each element does on the screen. */
@NullMarked
package dev.jsx4j.nativeui.internal.widget;

import org.jspecify.annotations.NullMarked;
