package dev.jsx4j.internal.tree;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.check.NodeFolding;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.json.JsonWriter;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an element as a JSON tree. */
public final class TreeWriter {
    private final Set<String> waivableCodes;

    private TreeWriter(Set<String> waivableCodes) {
        this.waivableCodes = waivableCodes;
    }

    public static String write(Schema schema, Element<?> element) {
        TreeWriter writer = new TreeWriter(((LoadedSchema) schema).model().waivableCodes());
        List<Problem> problems = new ArrayList<>();
        List<Node> nodes = ((LoadedSchema) schema).resolve(element, false, problems::add);
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        List<Object> roots = writer.content(nodes, null);
        if (roots.size() != 1 || roots.get(0) instanceof String) {
            throw refused("a tree has exactly one element at its root", "Put the content inside one element.");
        }
        return JsonWriter.compact(roots.get(0));
    }

    private List<Object> content(List<Node> nodes, Node.@Nullable Tag parent) {
        return NodeFolding.fold(nodes, tag -> element(tag, parent), text -> text);
    }

    private Object element(Node.Tag tag, Node.@Nullable Tag parent) {
        Map<String, Object> attributes =
                new LinkedHashMap<>(NodeFolding.attributes(tag, markup -> content(markup, tag)));
        attributes.forEach((name, value) -> {
            if (!JsonWriter.canWrite(value)) {
                throw refused(
                        "a tree cannot hold the Java object in '" + name + "' of <" + tag.name() + ">",
                        "Leave it out.");
            }
        });
        // Without its allowances, the tree would be refused when it is read again.
        List<String> allowedHere = waivableCodes.stream()
                .filter(code -> tag.allows(code) && (parent == null || !parent.allows(code)))
                .toList();
        if (!allowedHere.isEmpty()) {
            attributes.put(Shape.ALLOW, String.join(" ", allowedHere));
        }
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("tag", tag.name());
        if (!attributes.isEmpty()) {
            node.put("attributes", attributes);
        }
        List<Object> children = content(tag.children(), tag);
        if (!children.isEmpty()) {
            node.put("children", children);
        }
        return node;
    }

    private static MarkupException refused(String message, String advice) {
        return new MarkupException(new Problem(Location.UNKNOWN, Codes.INVALID_TREE, message, advice));
    }
}
