package dev.jsx4j.spi;

import dev.jsx4j.Element;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A host, as {@link java.util.ServiceLoader} finds it. The compiler loads providers too, so making one must be cheap
 * and must not start its renderer.
 */
public interface HostProvider {
    /** Returns the class that is the {@code H} of this host's elements. */
    Class<?> host();

    /** Returns the schema file, usually {@code getClass().getResource("schema.json")}. */
    URL schemaFile();

    /** Returns the checks that a schema file cannot state. */
    default List<Rule> rules() {
        return List.of();
    }

    /** Returns further checks for JSON trees that are not trusted. */
    default List<Rule> untrustedTreeRules() {
        return List.of();
    }

    /** Returns the check for each {@code format} that the schema names. The host's build warns of one that has none. */
    default Map<String, Predicate<String>> formats() {
        return Map.of();
    }

    /**
     * Checks an element and writes it, for the command line and other tools. Text is written as UTF-8.
     *
     * @param fileExtension that of the file asked for, in lower case without the dot, or empty. A host with one kind
     *     of output ignores it.
     * @throws dev.jsx4j.MarkupException if the element is refused
     */
    void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException;

    /**
     * Writes an element as {@link #render} does, but gets past the breaches that do no harm, for
     * {@code jsx4j render --lenient}. A host that has no such breaches leaves this as it is.
     *
     * @throws dev.jsx4j.MarkupException if the element is refused all the same
     */
    default void renderLeniently(Schema schema, Element<?> element, String fileExtension, OutputStream out)
            throws IOException {
        render(schema, element, fileExtension, out);
    }

    /** Returns the way back from this host's output to elements, if it has one. */
    default Optional<Importer> importer() {
        return Optional.empty();
    }

    /** Returns how this host looks in a browser. Without one, the live preview shows the rendered text. */
    default Optional<Previewer> previewer() {
        return Optional.empty();
    }
}
