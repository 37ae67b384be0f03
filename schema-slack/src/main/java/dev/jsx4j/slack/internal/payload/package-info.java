/**
 * The state of one payload as it is written: its JSON, its problems, and the counts and limits over all of it. It may
 * use prepared and what that uses.
 */
@NullMarked
package dev.jsx4j.slack.internal.payload;

import org.jspecify.annotations.NullMarked;
