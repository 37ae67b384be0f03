/** Turns payloads back into elements. */
@NullMarked
package dev.jsx4j.slack.internal.read;

import org.jspecify.annotations.NullMarked;
