package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.spi.Importer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element as it is being put together. All its strings become literals, as they will be in a template. */
final class Draft {
    private final String tag;
    private final Location location;
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final List<Object> content = new ArrayList<>();

    Draft(String tag, Location location) {
        this.tag = tag;
        this.location = location;
    }

    Draft set(String name, Object value) {
        attributes.put(name, literal(value));
        return this;
    }

    /** Adds strings and elements. */
    Draft add(List<?> more) {
        more.forEach(item -> content.add(literal(item)));
        return this;
    }

    Element<Slack> build() {
        return Importer.element(Slack.class, tag, location, attributes, content);
    }

    /** Returns text as content, with a {@code <br>} for each line break. */
    static List<Object> lines(String text, Location location) {
        List<Object> content = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            content.add(new Draft("br", location).build());
            if (!line.isEmpty()) {
                content.add(line);
            }
        }
        return content.subList(1, content.size());
    }

    private static Object literal(Object value) {
        return value instanceof String text ? Trusted.of(text) : value;
    }
}
