/**
 * The editing in a {@code <textInput>}. Keys and the application's {@code value} go in, and the text that results comes
 * out. It knows no widget, and may use {@code text}, {@code font} and the packages below those.
 */
@NullMarked
package dev.jsx4j.nativeui.internal.input;

import org.jspecify.annotations.NullMarked;
