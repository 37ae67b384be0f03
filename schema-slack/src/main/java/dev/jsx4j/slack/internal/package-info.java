/** The provider, and the codes of its problems. */
@NullMarked
package dev.jsx4j.slack.internal;

import org.jspecify.annotations.NullMarked;
