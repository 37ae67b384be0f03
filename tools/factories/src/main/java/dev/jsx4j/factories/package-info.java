/** Generates a host's typed factories. This is for jsx4j's own tools; users run the Maven goal. */
@NullMarked
package dev.jsx4j.factories;

import org.jspecify.annotations.NullMarked;
