/**
 * The formats and rules that need no written payload. Values and elements go in, and problems come out. It may use
 * form, text and codes.
 */
@NullMarked
package dev.jsx4j.slack.internal.check;

import org.jspecify.annotations.NullMarked;
