/** An approximate picture of a payload, in HTML. */
@NullMarked
package dev.jsx4j.slack.internal.preview;

import org.jspecify.annotations.NullMarked;
