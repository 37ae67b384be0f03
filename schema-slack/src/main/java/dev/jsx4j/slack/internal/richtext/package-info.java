/**
 * Writes rich text. Inline items and paragraphs go in, and Slack's flat lists of sections and pieces come out. It may
 * use compose and what that uses.
 */
@NullMarked
package dev.jsx4j.slack.internal.richtext;

import org.jspecify.annotations.NullMarked;
