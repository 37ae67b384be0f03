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
 * Tells core and the tools about a host. Name your implementation in
 * {@code META-INF/services/dev.jsx4j.spi.HostProvider}, and in {@code module-info.java} if you have one.
 *
 * <pre>{@code
 * public final class MemoProvider implements HostProvider {
 *     public Class<?> host() {
 *         return Memo.class;
 *     }
 *
 *     public URL schemaFile() {
 *         return Memo.class.getResource("schema.json");
 *     }
 *
 *     public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out)
 *             throws IOException {
 *         out.write(String.join("", schema.fold(element, new PlainText())).getBytes(UTF_8));
 *     }
 * }
 * }</pre>
 *
 * <p>Every build makes an instance too, so the constructor must be cheap, and must not start the renderer.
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

    /**
     * Returns the check for each {@code format} that the schema names, by that name. If a format has no check, every
     * value passes, and the build of the host warns.
     */
    default Map<String, Predicate<String>> formats() {
        return Map.of();
    }

    /**
     * Checks an element and writes it, for the command line and other tools. Text is written as UTF-8.
     *
     * @param fileExtension the extension of the output file, such as {@code "png"}, in lower case; or empty. A host
     *     with one kind of output ignores it.
     * @throws dev.jsx4j.MarkupException if the element is refused
     */
    void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException;

    /**
     * Writes an element as {@link #render} does, but goes on after breaches of the schema that do no harm. This serves
     * {@code jsx4j render --lenient}. If every breach would break the host's output, do not override it.
     *
     * @throws dev.jsx4j.MarkupException if the element is refused all the same
     */
    default void renderLeniently(Schema schema, Element<?> element, String fileExtension, OutputStream out)
            throws IOException {
        render(schema, element, fileExtension, out);
    }

    /** Returns what turns this host's output back into elements, for {@code jsx4j import}, if the host has that. */
    default Optional<Importer> importer() {
        return Optional.empty();
    }

    /**
     * Returns what shows an element in a browser, for {@code jsx4j preview}. Without one, the preview shows the
     * rendered text.
     */
    default Optional<Previewer> previewer() {
        return Optional.empty();
    }
}
