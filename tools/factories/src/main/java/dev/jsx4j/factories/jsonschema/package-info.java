/**
 * Exports a host's schema. A loaded schema goes in, and a standard JSON Schema for that host's JSON trees comes out. It
 * uses only core. This is for jsx4j's own tools.
 */
@NullMarked
package dev.jsx4j.factories.jsonschema;

import org.jspecify.annotations.NullMarked;
