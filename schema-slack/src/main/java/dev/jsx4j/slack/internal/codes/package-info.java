/**
 * The codes of this host's problems. Every package may use it, and it uses none.
 */
@NullMarked
package dev.jsx4j.slack.internal.codes;

import org.jspecify.annotations.NullMarked;
