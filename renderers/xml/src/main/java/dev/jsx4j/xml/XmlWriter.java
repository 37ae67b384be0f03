package dev.jsx4j.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes a host's elements as an XML 1.0 document. With a schema file and an {@link XmlProvider}, this is a whole host:
 *
 * <pre>{@code
 * public final class Sitemap {
 *     public static final XmlWriter<Sitemap> XML = XmlWriter.of(Sitemap.class);
 * }
 *
 * String document = Sitemap.XML.string(<urlset><url><loc>{address}</loc></url></urlset>);
 * }</pre>
 *
 * <p>All text is escaped, so that a parser reads back exactly what the template gave. No white space is added inside
 * the root element. An element declares the namespaces that the schema gives it, as in {@code "traits": {"xmlns":
 * "urn:example"}}, unless an ancestor has declared them.
 *
 * <p>The whole document is checked before any of it is written. If it breaks the schema, or would not be well-formed,
 * each method throws {@link MarkupException} and writes nothing. Writers are immutable and thread-safe.
 *
 * @param <H> the host's class
 */
public final class XmlWriter<H> {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private final Class<H> host;
    private final String declaration;
    private final String prolog;
    private final boolean replacesForbidden;

    private XmlWriter(Class<H> host, String declaration, String prolog, boolean replacesForbidden) {
        this.host = host;
        this.declaration = declaration;
        this.prolog = prolog;
        this.replacesForbidden = replacesForbidden;
    }

    /** Returns a writer for a host. It loads the schema only when it first writes, so a provider may hold it. */
    public static <H> XmlWriter<H> of(Class<H> host) {
        return new XmlWriter<>(Objects.requireNonNull(host, "host"), DECLARATION, "", false);
    }

    /** Returns a writer that leaves out the line {@code <?xml version="1.0" encoding="UTF-8"?>}. */
    public XmlWriter<H> withoutDeclaration() {
        return new XmlWriter<>(host, "", prolog, replacesForbidden);
    }

    /**
     * Returns a writer that puts a line of your own before the root element, such as a {@code <!DOCTYPE>} or an
     * {@code <?xml-stylesheet?>}. It is written as it is, unchecked, so never pass what a user can influence.
     */
    @EscapeHatch
    public XmlWriter<H> withProlog(String prolog) {
        return new XmlWriter<>(host, declaration, Objects.requireNonNull(prolog, "prolog") + "\n", replacesForbidden);
    }

    /**
     * Returns a writer that writes U+FFFD for each character of data that XML forbids, and so does not refuse a whole
     * feed for one stray control character in one post.
     */
    public XmlWriter<H> replacingForbiddenCharacters() {
        return new XmlWriter<>(host, declaration, prolog, true);
    }

    /** Renders to a string. */
    public String string(Element<H> element) {
        Markup<?> markup = markupOf(element);
        XmlOutput out = XmlOutput.collecting();
        walk(checkedPlan(Schema.of(host), markup), markup, out);
        return out.toString();
    }

    /** Renders to UTF-8. */
    public byte[] bytes(Element<H> element) {
        return string(element).getBytes(UTF_8);
    }

    /** Renders to a stream as UTF-8, piece by piece. It neither flushes nor closes the stream. */
    public void write(Element<H> element, OutputStream out) throws IOException {
        write(Schema.of(host), element, out);
    }

    /** Renders to a writer or a builder, piece by piece. The declaration says UTF-8, so encode it as that. */
    public void append(Element<H> element, Appendable out) throws IOException {
        stream(Schema.of(host), element, out::append);
    }

    Class<H> host() {
        return host;
    }

    void write(Schema schema, Element<?> element, OutputStream out) throws IOException {
        stream(schema, element, piece -> out.write(piece.getBytes(UTF_8)));
    }

    private void stream(Schema schema, Element<?> element, XmlOutput.Sink sink) throws IOException {
        Markup<?> markup = markupOf(element);
        Plan plan = checkedPlan(schema, markup);
        try {
            // A stream cannot take back what it was given, so a dry run looks for problems first.
            walk(plan, markup, XmlOutput.discarding());
            walk(plan, markup, XmlOutput.streamingTo(sink));
        } catch (XmlOutput.BrokenSink e) {
            throw e.failure;
        }
    }

    private void walk(Plan plan, Markup<?> markup, XmlOutput out) {
        out.markup(declaration);
        out.markup(prolog);
        new DocumentWalk(out, replacesForbidden).document(plan, markup);
        out.finish();
    }

    private static Markup<?> markupOf(Element<?> element) {
        return Objects.requireNonNull(element, "element").toMarkup();
    }

    private static Plan checkedPlan(Schema schema, Markup<?> markup) {
        List<Problem> problems = new ArrayList<>();
        Plan plan = schema.plan(markup, problems::add);
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        return plan;
    }
}
