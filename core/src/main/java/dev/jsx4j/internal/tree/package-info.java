/**
 * Turns a JSON tree into a checked element, and an element into a JSON tree. It may use {@code check} and the packages
 * below that.
 */
@NullMarked
package dev.jsx4j.internal.tree;

import org.jspecify.annotations.NullMarked;
