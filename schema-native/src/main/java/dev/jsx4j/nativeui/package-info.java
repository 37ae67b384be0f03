/**
 * Desktop user interfaces. Elements of the native host go in, and a window, a Swing component, a PNG or a layout comes
 * out. Start at {@link dev.jsx4j.nativeui.Native}.
 */
@NullMarked
package dev.jsx4j.nativeui;

import org.jspecify.annotations.NullMarked;
