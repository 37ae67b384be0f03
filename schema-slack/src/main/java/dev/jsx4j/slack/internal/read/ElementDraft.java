package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Importer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element as the importer puts it together. Its content is strings and further drafts. */
final class ElementDraft {
    private final String tag;
    private final Location location;
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final List<Object> content = new ArrayList<>();

    /** Takes the place in the payload that the element's problems should point to. */
    ElementDraft(String tag, Location location) {
        this.tag = tag;
        this.location = location;
    }

    String tag() {
        return tag;
    }

    ElementDraft set(String name, Object value) {
        attributes.put(name, value instanceof String text ? Trusted.of(text) : value);
        return this;
    }

    /** Adds strings and drafts. */
    ElementDraft add(List<?> more) {
        content.addAll(more);
        return this;
    }

    /** Makes the element. All its strings become literals, as they will be once it is printed as a template. */
    <H> Element<H> build(Class<H> host) {
        List<Object> built = new ArrayList<>();
        for (Object item : content) {
            built.add(item instanceof ElementDraft child ? child.build(host) : Trusted.of(item.toString()));
        }
        return Importer.element(host, tag, location, attributes, built);
    }

    /** Returns text as content, with a {@code <br>} for each line break. */
    static List<Object> lines(String text, Location location) {
        List<Object> content = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            content.add(new ElementDraft("br", location));
            if (!line.isEmpty()) {
                content.add(line);
            }
        }
        return content.subList(1, content.size());
    }
}
