/**
 * Writes one field that is a text or a plain value. Inline items go in, and an escaped and measured JSON member comes
 * out. It may use payload, mrkdwn, markdown and what those use.
 */
@NullMarked
package dev.jsx4j.slack.internal.compose;

import org.jspecify.annotations.NullMarked;
