package dev.jsx4j.factories.jsonschema;

import static dev.jsx4j.factories.jsonschema.SharedDefinitions.anyOf;
import static dev.jsx4j.factories.jsonschema.SharedDefinitions.object;

import dev.jsx4j.tooling.ContentSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The schemas of what may stand at the root and in each element. A child's tag selects its definition through {@code
 * if} and {@code then}, for which validators give clearer errors than for {@code oneOf}.
 */
final class ChildSchemas {
    private static final List<String> KEYS = List.of("tag", "attributes", "children");
    private static final List<String> ROOT_KEYS = List.of("$schema", "tag", "attributes", "children");

    private final Vocabulary schema;
    private final SharedDefinitions document;
    private final Map<String, Object> anyElement;

    ChildSchemas(Vocabulary schema, SharedDefinitions document) {
        this.schema = schema;
        this.document = document;
        List<Object> byTag = new ArrayList<>(List.of(object("type", "object", "required", List.of("tag"))));
        for (String tag : schema.tags()) {
            if (!dependsOnParent(tag)) {
                byTag.add(whenTag(object("const", tag), schema.definitionsOf(tag)));
            }
        }
        this.anyElement = document.share("any", "element", object("allOf", byTag));
    }

    static String nameOf(ElementSpec element) {
        String name = SharedDefinitions.name("element", element.id());
        // Two ids may differ only in characters that a name cannot have.
        return name.endsWith("@" + element.id())
                ? name
                : name + "@" + Integer.toHexString(element.id().hashCode());
    }

    Map<String, Object> root() {
        Map<String, List<ElementSpec>> all = new LinkedHashMap<>();
        schema.tags().forEach(tag -> all.put(tag, schema.definitionsOf(tag)));
        return oneOf(all, families(element -> true), ROOT_KEYS);
    }

    /** Returns the schema of an element's list of children. */
    Map<String, Object> of(ElementSpec parent) {
        Predicate<ElementSpec> mayStand = parent.content()::mayTake;
        Map<String, List<ElementSpec>> tags = definitionsByTag(parent.content());
        Map<String, Object> child = object(
                "if",
                object("type", "object"),
                "then",
                oneOf(tags, families(mayStand), KEYS),
                "else",
                text(parent.content()));
        Map<String, Object> list = object("type", "array", "items", document.share("child", parent.id(), child));
        if (fewest(parent) > 0) {
            list.put("minItems", fewest(parent));
        }
        List<Object> limits = parent.content().bounds().stream()
                .filter(count -> count.max() < Integer.MAX_VALUE && count.unless() == null)
                .map(count -> atMost(count, tags))
                .toList();
        if (!limits.isEmpty()) {
            list.put("allOf", limits);
        }
        return list;
    }

    /** Returns a lower bound on the number of an element's children. */
    int fewest(ElementSpec parent) {
        int fewest = parent.content().mayBeEmpty() ? 0 : 1;
        for (ContentSpec.Bounds count : parent.content().bounds()) {
            fewest = Math.max(fewest, count.min());
        }
        // An element that stands anywhere counts as any number of children.
        return schema.elements().stream().anyMatch(ElementSpec::standsAnywhere) ? Math.min(fewest, 1) : fewest;
    }

    Object tagOf(ElementSpec element) {
        String pattern = element.tagPattern();
        if (pattern == null) {
            return object("const", element.tag());
        }
        Map<String, Object> tag = object("type", "string", "pattern", pattern);
        List<String> exact =
                schema.tags().stream().filter(element::patternMatches).toList();
        if (!exact.isEmpty()) {
            tag.put("not", object("enum", exact));
        }
        return tag;
    }

    /**
     * Returns the definitions that each tag may have in a parent: those that may stand there, up to the first that
     * surely does.
     */
    private Map<String, List<ElementSpec>> definitionsByTag(ContentSpec content) {
        Map<String, List<ElementSpec>> tags = new LinkedHashMap<>();
        for (String tag : schema.tags()) {
            for (ElementSpec element : schema.definitionsOf(tag)) {
                if (content.mayTake(element)) {
                    tags.computeIfAbsent(tag, key -> new ArrayList<>()).add(element);
                    if (content.names(element)) {
                        break;
                    }
                }
            }
        }
        return tags;
    }

    private Map<String, Object> oneOf(
            Map<String, List<ElementSpec>> tags, List<ElementSpec> families, List<String> keys) {
        List<Object> names = new ArrayList<>();
        List<Object> steps = new ArrayList<>(List.of(anyElement));
        if (!tags.isEmpty()) {
            names.add(object("enum", List.copyOf(tags.keySet())));
        }
        tags.forEach((tag, definitions) -> {
            if (dependsOnParent(tag)) {
                steps.add(whenTag(object("const", tag), definitions));
            }
        });
        if (!families.isEmpty()) {
            Object inFamily = anyOf(families.stream().map(this::tagOf).toList());
            names.add(inFamily);
            steps.add(whenTag(inFamily, families));
        }
        return object("propertyNames", object("enum", keys), "properties", object("tag", anyOf(names)), "allOf", steps);
    }

    private Object text(ContentSpec content) {
        if (content.mayTakeText()) {
            return object("type", List.of("string", "number"));
        }
        boolean blankIsIgnored =
                schema.ignoresBlankText() && !content.selectors().isEmpty();
        return blankIsIgnored ? object("type", "string", "pattern", "^[ \\t\\n\\r\\f]*$") : object("const", "");
    }

    private Object atMost(ContentSpec.Bounds count, Map<String, List<ElementSpec>> tags) {
        Predicate<ElementSpec> isCounted = element -> element.is(count.selector()) && !element.standsAnywhere();
        List<String> counted = tags.entrySet().stream()
                .filter(tag -> tag.getValue().stream().allMatch(isCounted))
                .map(Map.Entry::getKey)
                .toList();
        if (counted.isEmpty()) {
            return true;
        }
        Map<String, Object> child = object("type", "object", "properties", object("tag", object("enum", counted)));
        return object("contains", child, "minContains", 0, "maxContains", count.max());
    }

    private boolean dependsOnParent(String tag) {
        return schema.definitionsOf(tag).size() > 1;
    }

    private List<ElementSpec> families(Predicate<ElementSpec> mayStand) {
        return schema.elements().stream()
                .filter(element -> element.tagPattern() != null && mayStand.test(element))
                .toList();
    }

    private static Object whenTag(Object tag, List<ElementSpec> definitions) {
        List<?> references = definitions.stream()
                .map(element -> SharedDefinitions.ref(nameOf(element)))
                .toList();
        Map<String, Object> condition = object("properties", object("tag", tag), "required", List.of("tag"));
        return object("if", condition, "then", anyOf(references));
    }
}
