package dev.jsx4j.spi;

import dev.jsx4j.Element;
import dev.jsx4j.internal.element.FilledShape;

/**
 * An element with its components expanded: a constant shape, and the values in its holes. A {@link Plan} reads it.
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
