/** The formats and rules that need no written payload. */
@NullMarked
package dev.jsx4j.slack.internal.check;

import org.jspecify.annotations.NullMarked;
