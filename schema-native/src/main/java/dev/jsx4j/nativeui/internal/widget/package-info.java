/**
 * What each element does on the screen. Specs go in, and Swing components that draw and take input come out. All of it
 * runs on Swing's event thread. It may use {@code tree}, {@code input}, {@code text} and the packages below those.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.widget;

import org.jspecify.annotations.NullMarked;
