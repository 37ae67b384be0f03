package dev.jsx4j.internal.element;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import java.util.function.Supplier;

/**
 * The call of a method that a template uses as a tag. As a component it runs when a record's {@code render()} would,
 * and under the same limit on recursion.
 *
 * @param tag the method's name, as the template spells it
 */
public record MethodComponent<H>(String tag, Supplier<? extends Element<H>> call) implements Component<H> {
    @Override
    public Element<H> render() {
        return call.get();
    }

    @Override
    public String toString() {
        return "<" + tag + "/>";
    }
}
