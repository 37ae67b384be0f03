/**
 * Turns a schema file and its extensions into a model of elements and attributes. It runs none of a host's code, and may
 * use {@code io}, {@code json}, {@code content} and {@code value}.
 */
@NullMarked
package dev.jsx4j.internal.schema;

import org.jspecify.annotations.NullMarked;
