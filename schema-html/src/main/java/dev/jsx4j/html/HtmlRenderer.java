package dev.jsx4j.html;

import dev.jsx4j.Element;
import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.render.Page;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders a page even where data breaks the schema, for a site that prefers a flawed page to none. Get one from
 * {@link Html#reportingTo}. It is as thread-safe as its listener.
 *
 * <p>Escaping stays on. What cannot be written safely is left out: an unknown attribute, the tags of an unknown
 * element, and data in a script, a style sheet or an event handler.
 */
public final class HtmlRenderer {
    private final @Nullable Consumer<Problem> listener;

    HtmlRenderer(@Nullable Consumer<Problem> listener) {
        this.listener = listener;
    }

    /** Renders to a string. */
    public String string(Element<Html> element) {
        return checked(element).string();
    }

    /** Renders to UTF-8. */
    public byte[] bytes(Element<Html> element) {
        return checked(element).bytes();
    }

    /** Renders to a stream as UTF-8, piece by piece. It neither flushes nor closes the stream. */
    public void write(Element<Html> element, OutputStream out) throws IOException {
        checked(element).writeTo(out);
    }

    /** Renders to a writer or a builder, piece by piece. */
    public void append(Element<Html> element, Appendable out) throws IOException {
        checked(element).appendTo(out);
    }

    private Page checked(Element<Html> element) {
        return Page.check(Schema.of(Html.class), element, listener);
    }
}
