/**
 * Offers the native host to core and its tools: the schema files, and the rules that they cannot state. Tags go in, and
 * problems come out. It may use every other package of this module, and none of them uses it. Checking must not load
 * AWT or Yoga.
 */
@NullMarked
package dev.jsx4j.nativeui.internal;

import org.jspecify.annotations.NullMarked;
