package dev.jsx4j.internal.value;

import org.jspecify.annotations.Nullable;

/** A JSON Schema, or one keyword of it, ready to run. */
@FunctionalInterface
public interface Constraint {
    /** Returns {@code null} if the plain JSON value is valid, and otherwise the end of the sentence "must be ...". */
    @Nullable
    String unmet(@Nullable Object value);
}
