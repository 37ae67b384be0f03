package dev.jsx4j.internal.check;

import dev.jsx4j.internal.value.SafeLengths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named attribute that each render must look at: its value is data, or must be unique.
 *
 * @param safeLengths the lengths at which any string is valid
 * @param uniqueIn the selectors of the ancestors inside which the value must be unique, or {@code null}
 */
record OpenAttribute(
        PlanTag tag,
        PlanBinding binding,
        SafeLengths safeLengths,
        @Nullable List<String> uniqueIn) {
    boolean isUnique() {
        return uniqueIn != null;
    }

    /** Returns whether the value is sure to be valid if it is a string, whichever string that is. */
    boolean takesAnyString() {
        return !binding.takesMarkup() && (binding.constant() != null || safeLengths.includeAll());
    }

    /** Returns the ancestor inside which the value must be unique, if that tag is part of the same shape. */
    @Nullable
    PlanTag scopeInShape() {
        return uniqueIn == null ? null : UniqueValues.scopeAmong(tag.parent, uniqueIn);
    }
}
