/**
 * Turns a class loader into the schemas that it can see: it finds providers and extensions, and joins them. It may use
 * {@code check} and the packages below that.
 */
@NullMarked
package dev.jsx4j.internal.discovery;

import org.jspecify.annotations.NullMarked;
