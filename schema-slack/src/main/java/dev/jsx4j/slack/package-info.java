/**
 * Slack messages, modals and home tabs. Elements go into {@link dev.jsx4j.slack.Slack}, and Block Kit JSON comes out.
 * {@code Tags} has a typed factory for each tag. The package uses core and this module's internal packages.
 */
@NullMarked
package dev.jsx4j.slack;

import org.jspecify.annotations.NullMarked;
