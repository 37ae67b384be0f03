package dev.jsx4j.spi;

import dev.jsx4j.internal.element.Items;

/**
 * The content of a {@link Plan.Hole} that holds several values, such as the rows of a loop. It is flat: no value is
 * {@code null} or another sequence.
 */
public abstract sealed class Sequence permits Items {
    protected Sequence() {}

    /** Returns the number of values. */
    public abstract int size();

    /** Returns the value at {@code index}. */
    public abstract Object get(int index);
}
