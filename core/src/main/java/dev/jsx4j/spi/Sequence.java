package dev.jsx4j.spi;

import dev.jsx4j.internal.element.Items;

/** Several values in one {@link Plan.Hole}. None of them is {@code null} or a sequence. */
public abstract sealed class Sequence permits Items {
    protected Sequence() {}

    /** Returns the number of values. */
    public abstract int size();

    /** Returns the value at {@code index}. */
    public abstract Object get(int index);
}
