/**
 * Imports a payload. JSON goes in, and an element that renders to equal JSON comes out, or problems that point into the
 * JSON. It may use render and what that uses.
 */
@NullMarked
package dev.jsx4j.slack.internal.read;

import org.jspecify.annotations.NullMarked;
