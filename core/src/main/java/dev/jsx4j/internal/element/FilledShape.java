package dev.jsx4j.internal.element;

import dev.jsx4j.spi.Markup;
import org.jspecify.annotations.Nullable;

/** A shape with a value for each slot: what every element comes down to. */
public final class FilledShape<H> extends Markup<H> {
    private final Shape shape;
    private final @Nullable Object[] values;
    /** How deep elements nest in here. */
    final int depth;
    /** How deep markup expressions nest in here. */
    final int holeDepth;

    private final boolean isPlain;

    FilledShape(Shape shape, @Nullable Object[] values, int depth, int holeDepth, boolean isPlain) {
        this.shape = shape;
        this.values = values;
        this.depth = depth;
        this.holeDepth = holeDepth;
        this.isPlain = isPlain;
    }

    public Shape shape() {
        return shape;
    }

    public @Nullable Object value(int slot) {
        return values[slot];
    }

    /** Returns true only if every attribute from a slot is a string, and every hole holds a string, a number or nothing. */
    public boolean isPlain() {
        return isPlain;
    }

    @Override
    public String toString() {
        return !shape.parts().isEmpty() && shape.parts().get(0) instanceof Shape.Tag tag
                ? "<" + tag.name() + ">"
                : "<>";
    }
}
