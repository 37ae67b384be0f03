package dev.jsx4j.spi;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.internal.element.FactoryShapes;
import java.util.List;
import java.util.Map;

/** Turns a host's own output back into an element, for {@code jsx4j import}. */
@FunctionalInterface
public interface Importer {
    /**
     * Returns an element that renders to {@code payload}. The command line prints it as a template, so it must render
     * the same when all its values become literals.
     *
     * @param fileName names the payload in problems
     * @throws dev.jsx4j.MarkupException if any of the payload would be lost
     */
    Element<?> read(Schema schema, String payload, String fileName);

    /**
     * Makes an element as {@link dev.jsx4j.Elements#create} does, with a location. Any problem with the element is then
     * reported at that place in the payload.
     */
    static <H> Element<H> element(
            Class<H> host, String tag, Location location, Map<String, ?> attributes, List<?> content) {
        return FactoryShapes.createAt(location, host, tag, attributes, content);
    }
}
