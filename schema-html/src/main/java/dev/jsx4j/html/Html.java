package dev.jsx4j.html;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.html.internal.document.DocumentRules;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.render.RecordMembers;
import dev.jsx4j.html.internal.render.RenderSettings;
import dev.jsx4j.html.internal.safety.ScriptText;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders HTML. Importing this class also makes the markup of a template HTML, with the type {@code Element<Html>}.
 *
 * <pre>{@code
 * Element<Html> page = <p class="greeting">Hello, {name}</p>;
 *
 * String inTests = Html.string(page);
 * String inProduction = Html.lenient().string(page);
 * }</pre>
 *
 * <p>Data is escaped, and an unsafe URL from data is replaced. The two calls differ only when data breaks a rule of
 * HTML, as an {@code id} with a space in it does. The static methods are strict: they throw {@link MarkupException} and
 * write nothing. {@link #lenient()} logs a warning and writes the page.
 *
 * <p>No white space is added, and an {@code <html>} root gets a doctype. All methods are thread-safe.
 */
public final class Html {
    private static final HtmlRenderer STRICT = new HtmlRenderer(RenderSettings.STRICT);
    private static final HtmlRenderer LENIENT = new HtmlRenderer(RenderSettings.LENIENT);

    private Html() {}

    /** Renders to a string. */
    public static String string(Element<Html> element) {
        return STRICT.string(element);
    }

    /** Renders to UTF-8. */
    public static byte[] bytes(Element<Html> element) {
        return STRICT.bytes(element);
    }

    /** Renders to a stream as UTF-8, piece by piece. It neither flushes nor closes the stream. */
    public static void write(Element<Html> element, OutputStream out) throws IOException {
        STRICT.write(element, out);
    }

    /** Renders to a writer or a builder, piece by piece. */
    public static void append(Element<Html> element, Appendable out) throws IOException {
        STRICT.append(element, out);
    }

    /**
     * Returns the renderer for production. Where data breaks the schema, as an empty {@code <title>} does, it writes the
     * page anyway and logs a warning to the {@link System.Logger} named {@code dev.jsx4j.html}, once for each place in a
     * template. Data still never becomes script or markup.
     */
    public static HtmlRenderer lenient() {
        return LENIENT;
    }

    /**
     * Returns the renderer that {@link #string} and the other static methods use. Start from it to add a nonce or more
     * URL schemes to strict rendering.
     */
    public static HtmlRenderer strict() {
        return STRICT;
    }

    /**
     * Returns a renderer that writes what {@link #lenient()} writes, but reports to {@code listener} in place of the
     * log. The listener hears of every breach before the page is written, and of every replaced URL afterwards, on each
     * render.
     */
    public static HtmlRenderer reportingTo(Consumer<Problem> listener) {
        return new HtmlRenderer(RenderSettings.reportingTo(Objects.requireNonNull(listener, "listener")));
    }

    /**
     * Returns the problems of a whole document. This is slower than rendering, and is meant for tests:
     *
     * <pre>{@code
     * assertEquals(List.of(), Html.check(new Checkout(basket)));
     * }</pre>
     *
     * <p>If a strict render would throw, these are its problems. Otherwise they come from further checks that no render
     * makes, such as whether each label's {@code for} names an id that exists.
     */
    public static List<Problem> check(Element<Html> document) {
        List<Problem> problems = new ArrayList<>();
        List<InspectedTag> roots = new ArrayList<>();
        try {
            for (Node node : Schema.of(Html.class).resolve(document)) {
                if (node instanceof Node.Tag root) {
                    roots.add(new InspectedTag(root, problems::add));
                }
            }
        } catch (MarkupException e) {
            return e.problems();
        }
        DocumentRules.check(roots);
        return List.copyOf(problems);
    }

    /**
     * Returns an element that writes {@code markup} as it is, unchecked and unescaped:
     * {@code <div>{Html.raw(sanitised)}</div>}. Never pass text that a user can influence, unless it has been through a
     * sanitiser.
     */
    @EscapeHatch
    public static Element<Html> raw(String markup) {
        return Elements.create(Html.class, "raw-html", Map.of(), Trusted.of(markup));
    }

    /**
     * Returns a value as JSON that is safe in a script or an event handler, whatever its strings hold. This is the way
     * to hand data to a script, which refuses a {@code String}:
     *
     * <pre>{@code
     * <script>{"const user = "}{Html.json(user)}</script>
     * }</pre>
     *
     * @param value {@code null}, a boolean, a finite number, or anything that a hole takes as text, such as an enum or
     *     a date. It may also be a record, map, collection, array, stream or {@code Optional} of these. Every component
     *     of a record is written, so pass none that holds a secret.
     * @throws IllegalArgumentException for any other value. Write that with your JSON library, and call
     *     {@link #jsonText}.
     */
    public static Trusted json(@Nullable Object value) {
        return Trusted.of(ScriptText.inertJson(Json.write(Json.plain(value, RecordMembers::of))));
    }

    /**
     * Returns JSON that your own library wrote, made safe as {@link #json} does.
     *
     * @throws MarkupException if the text is not JSON
     */
    public static Trusted jsonText(String json) {
        return json(Json.parse(json, "Html.jsonText"));
    }
}
