/** Strict JSON reading with positions, and writing. */
@NullMarked
package dev.jsx4j.internal.json;

import org.jspecify.annotations.NullMarked;
