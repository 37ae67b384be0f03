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

    private final boolean hasOnlyStringAttributes;

    FilledShape(Shape shape, @Nullable Object[] values, int depth, int holeDepth, boolean hasOnlyStringAttributes) {
        this.shape = shape;
        this.values = values;
        this.depth = depth;
        this.holeDepth = holeDepth;
        this.hasOnlyStringAttributes = hasOnlyStringAttributes;
    }

    public Shape shape() {
        return shape;
    }

    public @Nullable Object value(int slot) {
        return values[slot];
    }

    /** Returns true only if it has no spread, and every attribute from a slot is a string. */
    public boolean hasOnlyStringAttributes() {
        return hasOnlyStringAttributes;
    }

    /** Returns whether any hole has markup in it, and not just text. */
    public boolean holdsMarkup() {
        return holeDepth > 1;
    }

    @Override
    public String toString() {
        return !shape.parts().isEmpty() && shape.parts().get(0) instanceof Shape.Tag tag
                ? "<" + tag.name() + ">"
                : "<>";
    }
}
