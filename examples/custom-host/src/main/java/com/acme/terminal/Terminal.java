package com.acme.terminal;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Schema;

/** The host: the {@code H} of its elements, and the way to render them. */
public final class Terminal {
    private Terminal() {}

    /** Checks an element and returns it as text with ANSI colours. */
    public static String text(Element<Terminal> element) {
        return AnsiFactory.render(Schema.of(Terminal.class), element);
    }
}
