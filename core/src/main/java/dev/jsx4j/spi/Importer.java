package dev.jsx4j.spi;

import dev.jsx4j.Element;

/** Turns a host's own output back into an element. */
@FunctionalInterface
public interface Importer {
    /**
     * Returns an element that renders to {@code payload}. The command line prints it as a template, so it must render
     * the same when all its values become literals.
     *
     * @param fileName names the payload in problems
     * @throws dev.jsx4j.MarkupException if any of the payload would be lost
     */
    Element<?> read(String payload, String fileName);
}
