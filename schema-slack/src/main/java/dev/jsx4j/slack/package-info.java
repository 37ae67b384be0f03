/** Slack messages, modals and home tabs. */
@NullMarked
package dev.jsx4j.slack;

import org.jspecify.annotations.NullMarked;
