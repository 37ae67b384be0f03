package dev.jsx4j.xml;

import dev.jsx4j.Element;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;

/**
 * The provider of a host whose renderer is an {@link XmlWriter}. A subclass says only where the schema is:
 *
 * <pre>{@code
 * public final class SitemapProvider extends XmlProvider {
 *     public SitemapProvider() {
 *         super(Sitemap.XML);
 *     }
 *
 *     public URL schemaFile() {
 *         return Sitemap.class.getResource("schema.json");
 *     }
 * }
 * }</pre>
 */
public abstract class XmlProvider implements HostProvider {
    private final XmlWriter<?> writer;

    /**
     * Makes a provider for the writer's host. Tools such as the command line then write exactly what this writer
     * writes.
     */
    protected XmlProvider(XmlWriter<?> writer) {
        this.writer = Objects.requireNonNull(writer, "writer");
    }

    @Override
    public final Class<?> host() {
        return writer.host();
    }

    /**
     * Returns the rule with which the build refuses a name or a literal that XML cannot hold. If you override this
     * method, include {@code super.rules()} in your list. Otherwise those mistakes are found only at render time.
     */
    @Override
    public List<Rule> rules() {
        return List.of(new LiteralXmlRule());
    }

    @Override
    public final void render(Schema schema, Element<?> element, String fileExtension, OutputStream out)
            throws IOException {
        writer.write(schema, element, out);
    }
}
