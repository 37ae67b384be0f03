/**
 * Writes, reads and cuts mrkdwn, Slack's own markup with *bold* and references in angle brackets. Strings go in and
 * come out; it knows nothing of elements. It may use text.
 */
@NullMarked
package dev.jsx4j.slack.internal.mrkdwn;

import org.jspecify.annotations.NullMarked;
