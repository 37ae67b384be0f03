/**
 * Sends Slack markup with Slack's Java SDK. {@link dev.jsx4j.bolt.SlackSender} calls Slack's API, and
 * {@link dev.jsx4j.bolt.SlackAcks} answers the requests that a Bolt app receives. Both use the SDK's HTTP client, but
 * none of its block classes.
 */
@NullMarked
package dev.jsx4j.bolt;

import org.jspecify.annotations.NullMarked;
