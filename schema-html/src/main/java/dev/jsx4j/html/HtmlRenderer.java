package dev.jsx4j.html;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.html.internal.render.CheckedPage;
import dev.jsx4j.html.internal.render.RenderSettings;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A way to render HTML. Start from {@link Html#lenient()}, {@link Html#strict()} or {@link Html#reportingTo}, and add
 * what the site needs:
 *
 * <pre>{@code
 * static final HtmlRenderer SITE = Html.lenient().withUrlSchemes("whatsapp");
 *
 * SITE.withNonce(nonceOfThisResponse).write(page, out);
 * }</pre>
 *
 * <p>A renderer is immutable and cheap to make. It is as thread-safe as its listener.
 *
 * <p>No renderer lets data become script or markup. A lenient or reporting renderer leaves out what it cannot write
 * safely: an unknown attribute, the tags of an unknown element, and data in a script, a style sheet or an event handler.
 * It still throws {@link MarkupException} for the codes {@code unsafe-data} and {@code unsafe-name}.
 */
public final class HtmlRenderer {
    private final RenderSettings settings;

    HtmlRenderer(RenderSettings settings) {
        this.settings = settings;
    }

    /**
     * Returns a renderer that also keeps URLs from data with these schemes, such as {@code "whatsapp"} or
     * {@code "otpauth"}.
     *
     * @throws IllegalArgumentException for a scheme that can run script, such as {@code javascript} or {@code data}
     */
    public HtmlRenderer withUrlSchemes(String... schemes) {
        return new HtmlRenderer(settings.withUrlSchemes(List.of(schemes)));
    }

    /**
     * Returns a renderer that gives a Content Security Policy's nonce to each {@code script} and {@code style}, and to
     * each {@code link} that loads or preloads one. An element with its own {@code nonce} keeps it, and raw markup is not
     * touched.
     *
     * @param nonce Base64 text, new and random for each response
     * @throws IllegalArgumentException if it is empty or not Base64
     */
    public HtmlRenderer withNonce(String nonce) {
        return new HtmlRenderer(settings.withNonce(Objects.requireNonNull(nonce, "nonce")));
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

    /**
     * Renders through a factory of your own, for example to build a DOM. {@link Schema#fold} would give the factory
     * values as the template had them. This method gives it what would be written to a page:
     *
     * <ul>
     *   <li>Each attribute value is a {@code String}, not yet escaped. {@code checked={true}} is the empty string, and
     *       {@code checked={false}} is left out.
     *   <li>An unsafe URL from data is replaced.
     *   <li>The text of a {@code script} or {@code style} holds no data, and cannot end its element.
     * </ul>
     *
     * @param rawMarkup builds a result from the markup of {@link Html#raw}, which never reaches the factory. Throw there
     *     if your output cannot hold it.
     * @param <R> what an element or a text becomes
     * @return a result for each top-level element or text
     */
    public <R> List<R> fold(Element<Html> element, Factory<R> factory, Function<String, R> rawMarkup) {
        return checked(element).fold(factory, rawMarkup);
    }

    private CheckedPage checked(Element<Html> element) {
        return CheckedPage.of(Schema.of(Html.class), element, settings);
    }
}
