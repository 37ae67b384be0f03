/**
 * An approximate picture of a payload. JSON goes in, and a page of HTML comes out. It may use mrkdwn, form and text.
 */
@NullMarked
package dev.jsx4j.slack.internal.preview;

import org.jspecify.annotations.NullMarked;
