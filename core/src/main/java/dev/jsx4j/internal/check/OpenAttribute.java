package dev.jsx4j.internal.check;

import dev.jsx4j.internal.value.SafeLengths;

/**
 * A named attribute that each render must look at: its value is data, or must be unique.
 *
 * @param safeLengths the strings that need no check of their value
 */
record OpenAttribute(PlanTag tag, PlanBinding binding, SafeLengths safeLengths, boolean isUnique) {}
