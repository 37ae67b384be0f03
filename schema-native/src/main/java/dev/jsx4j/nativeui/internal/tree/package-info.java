/** Checked elements, as they pass from the caller's thread to Swing's. */
@NullMarked
package dev.jsx4j.nativeui.internal.tree;

import org.jspecify.annotations.NullMarked;
