package dev.jsx4j.internal.element;

import dev.jsx4j.spi.Markup;
import org.jspecify.annotations.Nullable;

/** A shape with a value for each slot: what every element comes down to. */
public final class FilledShape<H> extends Markup<H> {
    private final Shape shape;
    private final @Nullable Object[] values;
    /** How deep tags nest in this element, counting those in its holes. */
    final int depth;
    /** How deep markup expressions nest in this element: 1 if no hole holds markup. */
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

    /** Returns true only if the shape has no spread, and each attribute that comes from a slot is a string. */
    public boolean hasOnlyStringAttributes() {
        return hasOnlyStringAttributes;
    }

    /** Returns how deep tags and markup expressions nest in this element, together. */
    public int nesting() {
        return depth + holeDepth;
    }

    /** Returns whether any hole has markup in it, and not just text. */
    public boolean holdsMarkup() {
        return holeDepth > 1;
    }

    /** Returns the class loader of the outermost template, or {@code null} if this was made in plain Java. */
    public @Nullable ClassLoader origin() {
        FilledShape<?> markup = this;
        while (markup.shape == Shape.FRAGMENT) {
            Object content = markup.values[0];
            if (!((content instanceof Items items ? items.first() : content) instanceof FilledShape<?> inner)) {
                return null;
            }
            markup = inner;
        }
        return markup.shape.origin();
    }

    /** Returns whether both have one shape, and agree on {@link #hasOnlyStringAttributes} and {@link #holdsMarkup}. */
    boolean isLike(FilledShape<?> other) {
        return shape == other.shape
                && hasOnlyStringAttributes == other.hasOnlyStringAttributes
                && holdsMarkup() == other.holdsMarkup();
    }

    /** Returns the first tag in brackets, or {@code <>}, to name this element in a message. */
    public String label() {
        return !shape.parts().isEmpty() && shape.parts().get(0) instanceof Shape.Tag tag
                ? "<" + tag.name() + ">"
                : "<>";
    }

    @Override
    public String toString() {
        return UncheckedTag.markupOf(UncheckedTag.contentOf(this));
    }
}
