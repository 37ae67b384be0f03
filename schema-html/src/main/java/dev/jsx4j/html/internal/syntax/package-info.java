/**
 * The small languages inside attribute values: dates, URLs, {@code srcset}, path data and the like. Text goes in, and a
 * verdict on it comes out. It knows no element, and uses no other package of this module.
 */
@NullMarked
package dev.jsx4j.html.internal.syntax;

import org.jspecify.annotations.NullMarked;
