package dev.jsx4j.internal.element;

import dev.jsx4j.Element;
import dev.jsx4j.spi.CapturedContext;
import dev.jsx4j.spi.Markup;
import org.jspecify.annotations.Nullable;

/**
 * A component that was given as an attribute's value. Only the schema knows whether the attribute takes markup or the
 * Java object itself, so the component is rendered when that is first known, with the context values of its making.
 */
final class LazyMarkup<H> implements Element<H> {
    private final Element<H> element;
    private final CapturedContext context = CapturedContext.current();
    private @Nullable Markup<H> markup;

    LazyMarkup(Element<H> element) {
        this.element = element;
    }

    @Override
    public synchronized Markup<H> toMarkup() {
        if (markup == null) {
            markup = context.call(element::toMarkup);
        }
        return markup;
    }

    @Override
    public String toString() {
        return element.toString();
    }
}
