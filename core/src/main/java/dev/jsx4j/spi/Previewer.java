package dev.jsx4j.spi;

import dev.jsx4j.Element;

/** Shows an element in the live preview. */
@FunctionalInterface
public interface Previewer {
    /**
     * Checks an element and returns a web page that shows it. The preview serves no other file, so the page carries its
     * own styles and pictures.
     *
     * @throws dev.jsx4j.MarkupException if the element is refused
     */
    String page(Schema schema, Element<?> element);
}
