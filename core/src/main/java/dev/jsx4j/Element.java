package dev.jsx4j;

import dev.jsx4j.spi.Markup;

/**
 * Something that the host {@code H} can render: the value of a markup expression, a component, or a typed factory.
 *
 * <p>Elements are immutable, and may be shared between threads and rendered any number of times. Making one does not
 * check it against its schema; rendering does.
 *
 * @param <H> the host's class, which keeps one host's elements out of another's templates
 */
public interface Element<H> {
    /** Returns this element in the form that renderers read. Applications need not call it. */
    Markup<H> toMarkup();
}
