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
 * The HTML host: the {@code H} of its elements, and the way to render them.
 *
 * <p>Rendering checks the whole element first. The static methods are strict, which suits tests: if data breaks the
 * schema they throw {@link MarkupException} and write nothing. In production use {@link #lenient()}, which logs the
 * breach and writes the page.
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

    /** Returns the renderer behind {@link #string} and its kin, so that it can be given a nonce or more URL schemes. */
    public static HtmlRenderer strict() {
        return STRICT;
    }

    /**
     * Returns a renderer that writes what {@link #lenient()} does, and logs nothing. It tells {@code listener} of every
     * breach before it writes the page, and of every replaced URL afterwards.
     */
    public static HtmlRenderer reportingTo(Consumer<Problem> listener) {
        return new HtmlRenderer(RenderSettings.reportingTo(Objects.requireNonNull(listener, "listener")));
    }

    /**
     * Returns all that is wrong with a whole document: what a strict render would throw, or if that is nothing, what no
     * render looks for, such as references to ids that lead nowhere. It is slower than rendering, and
     * meant for tests.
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

    /** Returns markup that is written as it is, unchecked and unescaped. Never pass it what a user can influence. */
    @EscapeHatch
    public static Element<Html> raw(String markup) {
        return Elements.create(Html.class, "raw-html", Map.of(), Trusted.of(markup));
    }

    /**
     * Returns a value as JSON that is safe in a {@code script} or an event handler, whatever its strings hold.
     *
     * @param value {@code null}, a boolean, a finite number, whatever a hole takes as text (enums and dates too), or a
     *     record, map, collection, array, stream or {@code Optional} of those. A record is written with all its components.
     * @throws IllegalArgumentException for any other value; serialize that and call {@link #jsonText}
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
