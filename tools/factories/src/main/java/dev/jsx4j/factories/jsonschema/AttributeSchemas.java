package dev.jsx4j.factories.jsonschema;

import static dev.jsx4j.factories.jsonschema.SharedDefinitions.anyOf;
import static dev.jsx4j.factories.jsonschema.SharedDefinitions.object;

import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.internal.value.Patterns;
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
    private final SchemaModel schema;
    private final SharedDefinitions document;
    private final Set<AttributeModel> replaced = new HashSet<>();

    AttributeSchemas(SchemaModel schema, SharedDefinitions document) {
        this.schema = schema;
        this.document = document;
        schema.defs().forEach((name, def) -> document.defs().put(name, ValueSchemas.standard(def)));
        for (ElementModel element : schema.elements()) {
            element.groups().stream()
                    .flatMap(group -> schema.group(group).stream())
                    .filter(shared -> !shared.equals(element.attribute(shared.name())))
                    .forEach(replaced::add);
        }
    }

    Map<String, Object> of(ElementModel element) {
        Set<AttributeModel> own = new LinkedHashSet<>(element.attributeModels());
        List<Object> parts = new ArrayList<>();
        for (String group : element.groups()) {
            List<AttributeModel> shared = schema.group(group).stream()
                    .filter(attribute -> !attribute.isFamily() && !replaced.contains(attribute))
                    .toList();
            shared.forEach(own::remove);
            parts.add(document.share("group", group, object("properties", properties(shared))));
        }
        Map<String, Object> families = families(element.attributeModels());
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

    private static Map<String, Object> properties(List<AttributeModel> attributes) {
        Map<String, Object> properties = new LinkedHashMap<>();
        attributes.stream()
                .filter(attribute -> !attribute.isFamily())
                .forEach(attribute -> properties.put(attribute.name(), valueOrNull(attribute)));
        return properties;
    }

    /** JSON Schema applies every pattern that matches, so each must give way to exact names and earlier patterns. */
    private static Map<String, Object> families(List<AttributeModel> attributes) {
        Map<String, Object> families = new LinkedHashMap<>();
        StringBuilder notEarlier = new StringBuilder();
        for (AttributeModel family : attributes) {
            String pattern = family.namePattern();
            if (pattern != null) {
                String exact = attributes.stream()
                        .filter(attribute -> !attribute.isFamily())
                        .map(AttributeModel::name)
                        .filter(Patterns.compile(pattern))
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
    private static Object valueOrNull(AttributeModel attribute) {
        List<Object> choices = new ArrayList<>(ValueSchemas.of(attribute));
        choices.add(object("type", "null"));
        return anyOf(choices);
    }
}
