package dev.jsx4j;

import dev.jsx4j.internal.element.Expansion;
import dev.jsx4j.spi.Markup;

/**
 * A reusable piece of markup. A record that implements this is a capitalised tag, and its record components are the
 * tag's attributes.
 *
 * @param <H> the host's class
 */
public interface Component<H> extends Element<H> {
    /** Returns what this component stands for, {@code <></>} for nothing. It is called once, when its parent is made. */
    Element<H> render();

    @Override
    default Markup<H> toMarkup() {
        return Expansion.expand(this);
    }
}
