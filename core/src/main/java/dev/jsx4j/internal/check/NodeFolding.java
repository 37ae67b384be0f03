package dev.jsx4j.internal.check;

import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.spi.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns a list of nodes into results: one for each tag, and one for each run of neighbouring texts. */
public final class NodeFolding {
    private NodeFolding() {}

    public static <R> List<R> fold(List<Node> nodes, Function<Node.Tag, R> ofTag, Function<String, R> ofText) {
        List<R> results = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Node.Text text) {
                run.append(text.text());
            } else if (node instanceof Node.Tag tag) {
                endRun(run, ofText, results);
                results.add(ofTag.apply(tag));
            }
        }
        endRun(run, ofText, results);
        return results;
    }

    /** Returns a tag's attributes, with {@code ofMarkup} applied to the nodes of each one that takes markup. */
    @SuppressWarnings("unchecked") // The value of such an attribute is always a list of nodes.
    public static Map<String, Object> attributes(Node.Tag tag, Function<List<Node>, Object> ofMarkup) {
        Map<String, Object> attributes = new LinkedHashMap<>(tag.attributes());
        attributes.replaceAll((name, value) -> takesMarkup(tag, name) ? ofMarkup.apply((List<Node>) value) : value);
        return Collections.unmodifiableMap(attributes);
    }

    /** Returns the nodes in a tag's attributes that take markup, followed by its children. */
    @SuppressWarnings("unchecked") // As above.
    public static List<Node> allInside(Node.Tag tag) {
        List<Node> inside = new ArrayList<>();
        tag.attributes()
                .forEach((name, value) -> inside.addAll(takesMarkup(tag, name) ? (List<Node>) value : List.of()));
        inside.addAll(tag.children());
        return inside;
    }

    private static boolean takesMarkup(Node.Tag tag, String name) {
        return tag.definition().attribute(name) instanceof AttributeModel attribute
                && attribute.contentParent() != null;
    }

    private static <R> void endRun(StringBuilder run, Function<String, R> ofText, List<R> results) {
        if (!run.isEmpty()) {
            results.add(ofText.apply(run.toString()));
            run.setLength(0);
        }
    }
}
