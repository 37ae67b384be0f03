package dev.jsx4j;

import dev.jsx4j.spi.Markup;

/**
 * A piece of markup for the host {@code H}. Markup expressions, {@linkplain Component components} and the builders of a
 * host's {@code Tags} class are all elements.
 *
 * <pre>{@code
 * Element<Memo> greeting = <para>Hello, {name}</para>;
 * Element<Memo> memo = <memo>{greeting}</memo>;
 * }</pre>
 *
 * <p>Elements are immutable, so you may share one between threads and render it any number of times. The build checks
 * what a template's source shows. Whatever depends on data is checked when the element is rendered, and not when it is
 * made.
 *
 * <p>An element's {@code toString()} is for debugging. It is not the host's output, and its form is not promised.
 *
 * @param <H> the host's class, which keeps one host's elements out of another's templates
 */
public interface Element<H> {
    /** Returns this element in the form that renderers read. Applications need not call it. */
    Markup<H> toMarkup();
}
