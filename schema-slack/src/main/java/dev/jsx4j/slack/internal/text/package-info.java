/** Slack's text syntaxes: writing, reading and cutting them. Knows nothing of elements. */
@NullMarked
package dev.jsx4j.slack.internal.text;

import org.jspecify.annotations.NullMarked;
