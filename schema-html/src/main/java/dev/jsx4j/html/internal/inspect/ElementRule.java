package dev.jsx4j.html.internal.inspect;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.function.Consumer;

/**
 * A rule that asks its questions of an {@link InspectedTag}.
 *
 * <p>Once a rule has read something that data decides, core runs all of that rule again on each render. So keep rules
 * small, and look at the tag and the attribute names before any value, child or parent.
 */
public abstract class ElementRule implements Rule {
    @Override
    public void check(Node.Tag element, Consumer<Problem> problems) {
        if (element.definition().isDefined()) {
            check(new InspectedTag(element, problems));
        }
    }

    protected abstract void check(InspectedTag element);
}
