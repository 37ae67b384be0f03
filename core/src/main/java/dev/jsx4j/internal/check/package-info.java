/**
 * The one checker, for the compiler, factories, trees and rendering. A shape and a schema go in, and out comes a plan: what
 * is already known to be wrong, and what each render must still check. Start at {@code Linker} and {@code RenderCheck}.
 *
 * <p>It may use {@code element}, {@code schema} and the packages below those.
 */
@NullMarked
package dev.jsx4j.internal.check;

import org.jspecify.annotations.NullMarked;
