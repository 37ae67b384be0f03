/** What compiled templates call. Not for hand-written code. */
@NullMarked
package dev.jsx4j.runtime;

import org.jspecify.annotations.NullMarked;
