/**
 * Joins Slack markup to Slack's Java SDK. Elements go in; {@link dev.jsx4j.bolt.SlackSender} makes calls of them,
 * and {@link dev.jsx4j.bolt.SlackAcks} makes answers to Bolt's requests. It uses the exported API of core and of
 * the Slack host, and the SDK's HTTP client, but none of the SDK's block classes.
 */
@NullMarked
package dev.jsx4j.bolt;

import org.jspecify.annotations.NullMarked;
