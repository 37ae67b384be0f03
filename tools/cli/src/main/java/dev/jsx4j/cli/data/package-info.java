/** Binds a data file to a component's record. */
@NullMarked
package dev.jsx4j.cli.data;

import org.jspecify.annotations.NullMarked;
