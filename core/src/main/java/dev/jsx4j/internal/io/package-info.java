/** Reads text as people save it, and replaces files whole. */
@NullMarked
package dev.jsx4j.internal.io;

import org.jspecify.annotations.NullMarked;
