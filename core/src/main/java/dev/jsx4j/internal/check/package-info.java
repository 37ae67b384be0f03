/** The one checker, for the compiler, factories, trees and rendering. */
@NullMarked
package dev.jsx4j.internal.check;

import org.jspecify.annotations.NullMarked;
