/**
 * The buffer that JSON is written to. Strings and values go in, and JSON comes out. It may use text.
 */
@NullMarked
package dev.jsx4j.slack.internal.json;

import org.jspecify.annotations.NullMarked;
