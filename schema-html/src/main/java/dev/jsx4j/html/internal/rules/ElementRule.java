package dev.jsx4j.html.internal.rules;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.function.Consumer;

/**
 * A rule that asks its questions of a {@link Subject}. A whole rule runs again on each render once it has read
 * something that data decides, so what common markup must read has a small rule to itself.
 */
abstract class ElementRule implements Rule {
    @Override
    public final void check(Node.Tag element, Consumer<Problem> problems) {
        check(new Subject(element, problems));
    }

    abstract void check(Subject element);
}
