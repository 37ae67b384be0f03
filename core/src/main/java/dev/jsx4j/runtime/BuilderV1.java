package dev.jsx4j.runtime;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Markup;

/**
 * What the builders of a host's typed factories extend. Only generated code calls it.
 *
 * @param <H> the host's class
 */
public abstract class BuilderV1<H> implements Element<H> {
    /** What this builder holds. The underscore keeps the name apart from every name that a schema can give. */
    protected final BuilderStateV1<H> _state;

    protected BuilderV1(BuilderStateV1<H> state) {
        this._state = state;
    }

    @Override
    public final Markup<H> toMarkup() {
        return _state.toMarkup();
    }

    /** Returns its markup, for debuggers and failed assertions. */
    @Override
    public final String toString() {
        return toMarkup().toString();
    }
}
