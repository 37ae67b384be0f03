/**
 * Crosses to Swing's event thread, and shows an element there with no display. An element goes in, and a PNG or a JSON
 * layout comes out. It may use {@code widget} and the packages below that.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.screen;

import org.jspecify.annotations.NullMarked;
