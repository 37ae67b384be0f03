package dev.jsx4j.factories.jsonschema;

import static dev.jsx4j.factories.jsonschema.SharedDefinitions.anyOf;
import static dev.jsx4j.factories.jsonschema.SharedDefinitions.object;

import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The schema of each element's attributes. A group of attributes is written once and referred to, without those of its
 * attributes that some element defines differently.
 */
final class AttributeSchemas {
    private final Vocabulary schema;
    private final SharedDefinitions document;
    private final Set<AttributeSpec> replaced = new HashSet<>();

    AttributeSchemas(Vocabulary schema, SharedDefinitions document) {
        this.schema = schema;
        this.document = document;
        schema.namedValues().forEach((name, def) -> document.defs().put(name, ValueSchemas.standard(def.jsonSchema())));
        for (ElementSpec element : schema.elements()) {
            element.groups().stream()
                    .flatMap(group -> schema.group(group).stream())
                    .filter(shared -> !shared.equals(element.attribute(shared.name())))
                    .forEach(replaced::add);
        }
    }

    Map<String, Object> of(ElementSpec element) {
        Set<AttributeSpec> own = new LinkedHashSet<>(element.attributes());
        List<Object> parts = new ArrayList<>();
        for (String group : element.groups()) {
            List<AttributeSpec> shared = schema.group(group).stream()
                    .filter(attribute -> !attribute.isFamily() && !replaced.contains(attribute))
                    .toList();
            shared.forEach(own::remove);
            parts.add(document.share("group", group, object("properties", properties(shared))));
        }
        Map<String, Object> families = families(element.attributes());
        if (!families.isEmpty()) {
            parts.add(document.share("families", element.id(), object("patternProperties", families)));
        }
        if (!element.required().isEmpty()) {
            Map<String, Object> notNull = new LinkedHashMap<>();
            element.required().forEach(name -> notNull.put(name, object("not", object("type", "null"))));
            parts.add(object("required", element.required(), "properties", notNull));
        }
        Map<String, Object> attributes = object("type", "object", "properties", properties(List.copyOf(own)));
        if (!parts.isEmpty()) {
            attributes.put("allOf", parts);
        }
        attributes.put("unevaluatedProperties", false);
        return attributes;
    }

    private static Map<String, Object> properties(List<AttributeSpec> attributes) {
        Map<String, Object> properties = new LinkedHashMap<>();
        attributes.stream()
                .filter(attribute -> !attribute.isFamily())
                .forEach(attribute -> properties.put(attribute.name(), valueOrNull(attribute)));
        return properties;
    }

    /** JSON Schema applies every pattern that matches, so each must give way to exact names and earlier patterns. */
    private static Map<String, Object> families(List<AttributeSpec> attributes) {
        Map<String, Object> families = new LinkedHashMap<>();
        StringBuilder notEarlier = new StringBuilder();
        for (AttributeSpec family : attributes) {
            String pattern = family.namePattern();
            if (pattern != null) {
                String exact = attributes.stream()
                        .filter(attribute -> !attribute.isFamily())
                        .map(AttributeSpec::name)
                        .filter(family::patternMatches)
                        .map(ValueSchemas::quote)
                        .collect(Collectors.joining("|"));
                String guard = (exact.isEmpty() ? "" : "(?!(?:" + exact + ")$)") + notEarlier;
                families.put(guard.isEmpty() ? pattern : "^" + guard + anywhere(pattern), valueOrNull(family));
                notEarlier.append("(?!").append(anywhere(pattern)).append(')');
            }
        }
        return families;
    }

    private static String anywhere(String pattern) {
        return "[\\s\\S]*?(?:" + pattern + ")";
    }

    /** A null attribute is left out. */
    private static Object valueOrNull(AttributeSpec attribute) {
        List<Object> choices = new ArrayList<>(ValueSchemas.of(attribute));
        choices.add(object("type", "null"));
        return anyOf(choices);
    }
}
