/**
 * Renders Slack messages, modals and home tabs as Block Kit JSON. Start at {@link dev.jsx4j.slack.Slack}. {@code Tags}
 * has a typed factory for each tag, for making elements without a template.
 */
@NullMarked
package dev.jsx4j.slack;

import org.jspecify.annotations.NullMarked;
