/** Exports a host's schema as a standard JSON Schema for its trees. This is for jsx4j's own tools. */
@NullMarked
package dev.jsx4j.factories.jsonschema;

import org.jspecify.annotations.NullMarked;
