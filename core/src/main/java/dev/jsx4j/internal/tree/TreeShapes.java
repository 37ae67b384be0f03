package dev.jsx4j.internal.tree;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.json.JsonArray;
import dev.jsx4j.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a parsed tree into one shape. Unless the tree is trusted, each of its values goes in a slot, so that checks and
 * renderers treat it as they treat any data.
 */
final class TreeShapes {
    private static final List<String> KEYS = List.of("tag", "attributes", "children");
    private static final String FORM = "An element is {\"tag\": ..., \"attributes\": {...}, \"children\": [...]}.";

    private final LoadedSchema schema;
    private final String file;
    private final boolean trusted;
    private final List<@Nullable Object> values = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    TreeShapes(LoadedSchema schema, String file, boolean trusted) {
        this.schema = schema;
        this.file = file;
        this.trusted = trusted;
    }

    <H> Element<H> toElement(@Nullable Object root) {
        List<Shape.Part> parts = new ArrayList<>();
        if (root instanceof JsonObject object) {
            addTag(object, 1, parts);
        } else {
            refuse(new Location(file, 1, 1), "a tree must be a JSON object", FORM);
        }
        return filled(parts);
    }

    private <H> Element<H> filled(List<Shape.Part> parts) {
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        return ElementMaker.fill(new Shape(schema.provider().host(), parts), values.toArray());
    }

    private void addTag(JsonObject node, int depth, List<Shape.Part> parts) {
        if (depth > Limits.DEPTH) {
            throw Limits.tooDeep(node.location());
        } else if (!(node.get("tag") instanceof String name) || name.isEmpty()) {
            refuse(node.location("tag"), "this element needs a \"tag\" that is a name", FORM);
        } else {
            checkKeys(node, depth == 1);
            parts.add(new Shape.Tag(name, settings(name, node, depth), children(node, depth), node.location("tag")));
        }
    }

    private void checkKeys(JsonObject node, boolean isRoot) {
        int index = 0;
        for (String key : node.keySet()) {
            // Editors find the exported JSON Schema by "$schema".
            if (!KEYS.contains(key) && !(isRoot && key.equals("$schema"))) {
                String advice = Suggestions.closest(key, KEYS)
                        .map(Suggestions::didYouMean)
                        .orElse(FORM);
                refuse(node.location(index), "an element has no key " + Wording.quote(key), advice);
            }
            index++;
        }
    }

    private List<Shape.Setting> settings(String tag, JsonObject node, int depth) {
        List<Shape.Setting> settings = new ArrayList<>();
        if (node.get("attributes") instanceof JsonObject attributes) {
            int index = 0;
            for (Map.Entry<String, @Nullable Object> attribute : attributes.entrySet()) {
                Location location = attributes.location(index++);
                Object value = attribute.getValue();
                if ((value instanceof JsonObject || value instanceof JsonArray)
                        && takesMarkup(tag, attribute.getKey())) {
                    value = new TreeShapes(schema, file, trusted).markupInAttribute(value, depth);
                }
                settings.add(
                        trusted && value != null
                                ? new Shape.Literal(attribute.getKey(), value, location)
                                : new Shape.Bound(attribute.getKey(), slotFor(value), location));
            }
        } else if (node.containsKey("attributes")) {
            refuse(node.location("attributes"), "\"attributes\" must be an object", FORM);
        }
        return settings;
    }

    private List<Shape.Part> children(JsonObject node, int depth) {
        List<Shape.Part> parts = new ArrayList<>();
        if (node.get("children") instanceof JsonArray children) {
            addChildren(children, depth, parts);
        } else if (node.containsKey("children")) {
            refuse(node.location("children"), "\"children\" must be an array", FORM);
        }
        return parts;
    }

    private void addChildren(JsonArray children, int depth, List<Shape.Part> parts) {
        for (int i = 0; i < children.size(); i++) {
            Object child = children.get(i);
            if (child instanceof JsonObject element) {
                addTag(element, depth + 1, parts);
            } else if (child instanceof String || child instanceof Number) {
                addText(child.toString(), children.location(i), parts);
            } else {
                refuse(children.location(i), "a child must be a string, a number or an element", FORM);
            }
        }
    }

    private boolean takesMarkup(String tag, String attribute) {
        return schema.model().definitionsOf(tag).stream()
                .map(element -> element.attribute(attribute))
                .anyMatch(model -> model != null && model.contentParent() != null);
    }

    /** Reads an attribute's value that is one element, or an array like that of "children". */
    private Element<?> markupInAttribute(Object value, int depth) {
        List<Shape.Part> parts = new ArrayList<>();
        if (value instanceof JsonArray children) {
            addChildren(children, depth, parts);
        } else {
            addTag((JsonObject) value, depth + 1, parts);
        }
        return filled(parts);
    }

    private void addText(String text, Location location, List<Shape.Part> parts) {
        if (!text.isEmpty()) {
            parts.add(trusted ? new Shape.Text(text, location) : new Shape.Hole(slotFor(text), location));
        }
    }

    private int slotFor(@Nullable Object value) {
        values.add(value);
        return values.size() - 1;
    }

    private void refuse(Location location, String message, String advice) {
        problems.add(new Problem(location, Codes.INVALID_TREE, message, advice));
    }
}
