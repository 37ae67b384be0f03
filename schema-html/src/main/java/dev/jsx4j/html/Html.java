package dev.jsx4j.html;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.html.internal.render.RawText;
import dev.jsx4j.html.internal.rules.HtmlRules;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.spi.Json;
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
 * <p>Rendering checks the whole element first. If data breaks the schema it throws {@link MarkupException} and writes
 * nothing; {@link #reportingTo} gives a renderer that goes on instead.
 */
public final class Html {
    private static final HtmlRenderer STRICT = new HtmlRenderer(null);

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

    /** Returns a renderer that tells {@code listener} of each breach of the schema, and renders the page anyway. */
    public static HtmlRenderer reportingTo(Consumer<Problem> listener) {
        return new HtmlRenderer(Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Returns all that is wrong with a whole document: what rendering would find, or if that is nothing, the
     * references to ids that lead nowhere. It is slower than rendering, and meant for tests.
     */
    public static List<Problem> check(Element<Html> document) {
        try {
            List<Problem> problems = new ArrayList<>();
            HtmlRules.checkDocument(Schema.of(Html.class).resolve(document), problems::add);
            return List.copyOf(problems);
        } catch (MarkupException e) {
            return e.problems();
        }
    }

    /** Returns markup that is written as it is, unchecked and unescaped. Never pass it what a user can influence. */
    @EscapeHatch
    public static Element<Html> raw(String markup) {
        return Elements.create(Html.class, "raw-html", Map.of(), Trusted.of(markup));
    }

    /**
     * Returns a value as JSON that is safe in a {@code script} or an event handler, whatever its strings hold.
     *
     * @param value {@code null}, a string, a boolean, a finite number, or a list or map of those
     * @throws IllegalArgumentException for any other value; serialize that and call {@link #jsonText}
     */
    public static Trusted json(@Nullable Object value) {
        return Trusted.of(RawText.inertJson(Json.write(value)));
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
