package dev.jsx4j.integration.consumers;

import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Makes trees that follow a schema closely, so that many are valid and the rest only just miss. */
final class RandomTrees {
    private static final int MAX_DEPTH = 4;
    private static final int MAX_CHILDREN = 4;
    private static final List<Object> VALUES = List.of(
            "",
            "a",
            "1",
            "en",
            "50%",
            "#123456",
            "U0123ABCD",
            "2026-01-02",
            "12:30",
            "https://example.com/a.png",
            true,
            false,
            0,
            1,
            1.5,
            1_700_000_000,
            List.of("a"),
            List.of(1),
            Map.of());

    private final SchemaModel schema;
    private final Random random;

    RandomTrees(SchemaModel schema, long seed) {
        this.schema = schema;
        this.random = new Random(seed);
    }

    Map<String, Object> tree(ElementModel element) {
        return tree(element, 1);
    }

    <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private Map<String, Object> tree(ElementModel element, int depth) {
        String tag = element.tagPattern() == null ? element.tag() : "my-element";
        return Map.of("tag", tag, "attributes", attributes(element), "children", children(element, depth));
    }

    private Map<String, Object> attributes(ElementModel element) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        element.required().forEach(name -> attributes.put(name, value(element.attribute(name))));
        List<AttributeModel> all = element.attributeModels();
        while (!all.isEmpty() && random.nextBoolean()) {
            // An element's own attributes come first, and would be lost among the shared ones.
            AttributeModel attribute = anyOf(random.nextBoolean() ? all : all.subList(0, Math.min(8, all.size())));
            attributes.put(attribute.name().replace("*", "x"), random.nextInt(10) == 0 ? null : value(attribute));
        }
        return attributes;
    }

    private Object value(AttributeModel attribute) {
        List<Object> candidates = new ArrayList<>(VALUES);
        candidates.addAll(attribute.summary().options());
        candidates.removeIf(candidate -> attribute.constraint().unmet(candidate) != null);
        Object value = anyOf(candidates.isEmpty() ? VALUES : candidates);
        return attribute.ignoresCase() && value instanceof String text ? text.toUpperCase(Locale.ROOT) : value;
    }

    private List<Object> children(ElementModel parent, int depth) {
        ContentModel model = parent.content();
        List<Object> children = new ArrayList<>();
        int position = 0;
        while (children.size() < MAX_CHILDREN && depth < 2 * MAX_DEPTH) {
            List<Integer> next = model.follow().get(position).stream().boxed().toList();
            if (next.isEmpty() || (model.accepting().get(position) && random.nextInt(MAX_DEPTH) < depth)) {
                break;
            }
            position = anyOf(next);
            String selector = model.selectors().get(position);
            children.add(
                    child(selector.equals(ContentModel.TRANSPARENT) ? anyOf(parent.transparent()) : selector, depth));
        }
        return children;
    }

    private Object child(String selector, int depth) {
        List<ElementModel> matches = schema.elements().stream()
                .filter(element -> element.is(selector))
                .toList();
        return matches.isEmpty() ? anyOf(List.<Object>of("text", 7, " ")) : tree(anyOf(matches), depth + 1);
    }
}
