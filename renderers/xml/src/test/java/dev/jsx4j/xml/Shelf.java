package dev.jsx4j.xml;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.testkit.Templates;
import java.net.URL;
import java.util.Map;

/** The host of these tests. Its schema is lax, so that the writer meets all that it must refuse. */
public final class Shelf {
    static final XmlWriter<Shelf> XML = XmlWriter.of(Shelf.class);
    static final XmlWriter<Shelf> BARE = XML.withoutDeclaration();

    private Shelf() {}

    /** Compiles a template. A build cannot, since this host is compiled only with the tests. */
    static Element<Shelf> markup(String markup) {
        return Templates.of(Shelf.class).element(markup);
    }

    /** Returns an element whose values all count as data. */
    static Element<Shelf> tag(String name, Map<String, ?> attributes, Object... content) {
        return Elements.create(Shelf.class, name, attributes, content);
    }

    static Element<Shelf> box(Object... content) {
        return tag("box", Map.of(), content);
    }

    public static final class Provider extends XmlProvider {
        public Provider() {
            super(XML);
        }

        @Override
        public URL schemaFile() {
            return Shelf.class.getResource("shelf.json");
        }
    }
}
