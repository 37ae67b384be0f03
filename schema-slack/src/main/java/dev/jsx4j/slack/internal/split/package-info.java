/**
 * Spreads a message that is too large over several. Its parsed JSON goes in, and that of each part comes out. It may
 * use form, mrkdwn, markdown and text.
 */
@NullMarked
package dev.jsx4j.slack.internal.split;

import org.jspecify.annotations.NullMarked;
