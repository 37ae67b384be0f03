package dev.jsx4j.internal.check;

import dev.jsx4j.internal.value.SafeLengths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named attribute that each render must look at: its value is data, or must be unique.
 *
 * @param safeLengths the strings that need no check of their value
 * @param uniqueIn the selectors of the ancestors in which it is unique, or {@code null} if it need not be
 */
record OpenAttribute(
        PlanTag tag,
        PlanBinding binding,
        SafeLengths safeLengths,
        @Nullable List<String> uniqueIn) {
    boolean isUnique() {
        return uniqueIn != null;
    }

    /** Returns whether its value is known to be valid once it is known to be a string. */
    boolean takesAnyString() {
        return binding.constant() != null || safeLengths.includeAll();
    }

    /** Returns the tag in which it must be unique, if that is part of the same shape. */
    @Nullable
    PlanTag scopeInShape() {
        return uniqueIn == null ? null : UniqueValues.scopeAmong(tag.parent, uniqueIn);
    }
}
