package dev.jsx4j.spi;

import dev.jsx4j.Element;
import dev.jsx4j.internal.element.FilledShape;

/**
 * An element whose components have all been run. It has two halves: the constant part of one markup expression, and the
 * values of that expression's holes and attributes. It has no methods for reading them: pass it to {@link Schema#plan},
 * and read it through the {@link Plan}.
 *
 * @param <H> the host's class
 */
public abstract sealed class Markup<H> implements Element<H> permits FilledShape {
    protected Markup() {}

    @Override
    public final Markup<H> toMarkup() {
        return this;
    }
}
