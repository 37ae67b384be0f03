/** The commands. Nothing here is for use as a library. */
@NullMarked
package dev.jsx4j.cli;

import org.jspecify.annotations.NullMarked;
