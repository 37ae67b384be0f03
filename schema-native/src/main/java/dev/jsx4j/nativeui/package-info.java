/** Desktop user interfaces. Start at {@link dev.jsx4j.nativeui.Native}. */
@NullMarked
package dev.jsx4j.nativeui;

import org.jspecify.annotations.NullMarked;
