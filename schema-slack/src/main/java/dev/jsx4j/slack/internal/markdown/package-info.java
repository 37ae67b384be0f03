/**
 * Writes and cuts standard Markdown, for the markdown block. Strings go in and come out; it knows nothing of elements.
 * It may use text.
 */
@NullMarked
package dev.jsx4j.slack.internal.markdown;

import org.jspecify.annotations.NullMarked;
