/** Finds and reads schema files. */
@NullMarked
package dev.jsx4j.internal.schema;

import org.jspecify.annotations.NullMarked;
