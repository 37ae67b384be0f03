/** Writes elements as JSON, and checks what only the written payload can show. */
@NullMarked
package dev.jsx4j.slack.internal.write;

import org.jspecify.annotations.NullMarked;
