package dev.jsx4j.internal.tree;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.json.JsonWriter;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes an element as a JSON tree. */
public final class TreeWriter implements Factory<Object> {
    private TreeWriter() {}

    public static String write(Schema schema, Element<?> element) {
        List<Object> roots = schema.fold(element, new TreeWriter());
        if (roots.size() != 1 || roots.get(0) instanceof String) {
            throw refused("a tree has exactly one element at its root", "Put the content in one.");
        }
        return JsonWriter.compact(roots.get(0));
    }

    @Override
    public Object create(String tag, Map<String, Object> attributes, List<Object> children) {
        attributes.forEach((name, value) -> {
            if (!JsonWriter.canWrite(value)) {
                throw refused("a tree cannot hold the Java object in '" + name + "' of <" + tag + ">", "Leave it out.");
            }
        });
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("tag", tag);
        if (!attributes.isEmpty()) {
            node.put("attributes", attributes);
        }
        if (!children.isEmpty()) {
            node.put("children", children);
        }
        return node;
    }

    @Override
    public Object text(String text) {
        return text;
    }

    private static MarkupException refused(String message, String advice) {
        return new MarkupException(new Problem(Location.UNKNOWN, Codes.INVALID_TREE, message, advice));
    }
}
