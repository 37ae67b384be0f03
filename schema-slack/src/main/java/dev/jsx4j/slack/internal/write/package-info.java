/**
 * Writes an element as a JSON object, field by field, and checks which fields it has. An item goes in, and its JSON
 * comes out. It may use richtext, compose and what those use.
 */
@NullMarked
package dev.jsx4j.slack.internal.write;

import org.jspecify.annotations.NullMarked;
