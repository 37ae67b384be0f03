package dev.jsx4j.spi;

import dev.jsx4j.Element;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.discovery.Discovery;
import java.util.List;
import java.util.function.Consumer;

/**
 * A host's tags and rules, with those that extensions add. A renderer uses it to check an element and to read it:
 *
 * <pre>{@code
 * List<String> parts = Schema.of(Memo.class).fold(element, new PlainText());
 * }</pre>
 *
 * <p>{@link #fold} is the simplest way, {@link #resolve} gives a whole tree, and {@link #plan} is the fastest.
 *
 * <p>A schema is thread-safe. Do not implement this interface: methods may be added.
 */
public interface Schema {
    /**
     * Returns a host's schema, which is loaded once, with the extensions that the host's class loader sees.
     *
     * <p>An application in a child loader, as in a servlet container, may have extensions of its own. An element is
     * checked with those too if its template was loaded there, or if that is the thread's context class loader.
     *
     * @throws dev.jsx4j.MarkupException if no provider offers the host, or its schema is broken
     */
    static Schema of(Class<?> host) {
        return Discovery.of(host);
    }

    /**
     * Returns the schemas of all hosts that {@code loader} can see, sorted by id, loading them anew.
     *
     * @throws dev.jsx4j.MarkupException if a schema is broken, or two have one id
     */
    static List<Schema> discover(ClassLoader loader) {
        return Discovery.all(loader);
    }

    /** Returns the name that the command line knows this host by. */
    String id();

    /** Returns one line about the host. */
    String description();

    /** Returns the provider that offered this schema. */
    HostProvider provider();

    /** Returns every element, in the order of the schema's files. */
    List<Definition> definitions();

    /**
     * Checks an element, and then calls {@code factory} for each of its texts and tags, children first.
     *
     * @return a result for each top-level element or text
     * @throws dev.jsx4j.MarkupException if it is refused, in which case the factory is not called
     */
    <R> List<R> fold(Element<?> element, Factory<R> factory);

    /**
     * Checks an element and returns its top-level nodes.
     *
     * @throws dev.jsx4j.MarkupException if it is refused
     */
    List<Node> resolve(Element<?> element);

    /**
     * Checks markup, and returns the plan by which to render it. Unlike {@link #fold}, this does not throw when the
     * markup breaks the schema. It passes each problem to {@code problems}, so that the renderer can decide whether to
     * go on. After a problem, the plan still has everything: unknown tags, unknown attributes and refused values too.
     *
     * @throws dev.jsx4j.MarkupException only for markup that cannot be rendered at all: it is nested too deep, or
     *     belongs to another host
     */
    Plan plan(Markup<?> markup, Consumer<Problem> problems);
}
