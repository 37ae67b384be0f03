package dev.jsx4j.cli;

import dev.jsx4j.internal.json.JsonWriter;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.internal.value.Constraints;
import dev.jsx4j.internal.value.ValueSummary;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The text that {@code schema} prints. */
final class SchemaManual {
    private static final List<String> BOUNDS =
            List.of("minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems", "format");
    private static final int WIDEST_NAME = 28;

    private SchemaManual() {}

    static String hosts(List<Schema> schemas, BundledHosts bundled) throws IOException {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Schema schema : schemas) {
            List<String> extensions = bundled.extensionsOf(schema.id());
            rows.put(
                    schema.id(),
                    schema.description() + " (" + schema.provider().host().getCanonicalName() + ")"
                            + (extensions.isEmpty() ? "" : " Extensions: " + String.join(", ", extensions) + "."));
        }
        return table("", rows);
    }

    static String tags(SchemaModel schema) {
        Map<String, String> rows = new TreeMap<>();
        for (ElementModel element : schema.elements()) {
            String pattern = element.tagPattern();
            rows.putIfAbsent(
                    element.tag(), element.description() + (pattern == null ? "" : " Any tag like " + pattern));
        }
        return table("", rows);
    }

    /** Returns a section for each definition that the tag has. */
    static String tag(SchemaModel schema, String tag) {
        return schema.definitionsOf(tag).stream()
                .map(element -> definition(schema, element, tag))
                .collect(Collectors.joining("\n"));
    }

    private static String definition(SchemaModel schema, ElementModel element, String tag) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Id:", element.id().equals(tag) ? "" : element.id());
        facts.put(
                "Categories:",
                String.join(
                        " ",
                        element.categories().stream().map(name -> "@" + name).toList()));
        facts.put("Stands in:", element.standsAnywhere() ? "any content" : parents(schema, element));
        facts.put("Content:", content(element));
        facts.put("Never below:", String.join(" ", element.forbids()));
        facts.values().removeIf(String::isEmpty);

        Map<String, String> attributes = new LinkedHashMap<>();
        for (AttributeModel attribute : element.attributeModels()) {
            attributes.put(
                    attribute.name(),
                    ("(" + values(schema, element, attribute) + ") " + attribute.description()).strip());
        }
        return "<" + tag + ">  " + element.description() + "\n\n" + table("", facts)
                + (attributes.isEmpty() ? "" : "\nAttributes:\n" + table("  ", attributes));
    }

    private static String parents(SchemaModel schema, ElementModel child) {
        return schema.elements().stream()
                .filter(parent -> takes(schema, parent).get(child.symbol()))
                .map(ElementModel::tag)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static BitSet takes(SchemaModel schema, ElementModel parent) {
        BitSet symbols = new BitSet();
        parent.content().mentioned().forEach(selector -> symbols.or(schema.symbols(selector)));
        parent.transparent().forEach(selector -> symbols.or(schema.symbols(selector)));
        return symbols;
    }

    private static String content(ElementModel element) {
        StringBuilder text =
                new StringBuilder(element.contentExpression().isEmpty() ? "none" : element.contentExpression());
        for (ElementModel.Count count : element.counts()) {
            String most = count.max() == Integer.MAX_VALUE ? " or more" : " to " + count.max();
            text.append("; ").append(count.min()).append(most).append(" of ").append(count.selector());
        }
        return text.append(element.trustedOnly() ? "; literal or Trusted text only" : "")
                .toString();
    }

    private static String values(SchemaModel schema, ElementModel element, AttributeModel attribute) {
        List<String> parts = new ArrayList<>();
        if (element.required().contains(attribute.name())) {
            parts.add("required");
        }
        if (attribute.javaType() != null) {
            parts.add(attribute.javaType());
        } else {
            // Prefer a full list of values, then a title such as "a hex colour", then bare types such as "string".
            boolean listed = attribute.summary().openKinds().isEmpty();
            parts.add(attribute.title() == null || listed ? kinds(attribute.summary()) : attribute.title());
        }
        Map<String, Object> bounds = new LinkedHashMap<>();
        for (Object layer = attribute.jsonSchema(); layer instanceof Map<?, ?> keywords; ) {
            BOUNDS.stream().filter(keywords::containsKey).forEach(name -> bounds.putIfAbsent(name, keywords.get(name)));
            layer = keywords.get("$ref") instanceof String ref
                    ? schema.defs().get(ref.substring(Constraints.DEFS_PREFIX.length()))
                    : null;
        }
        if (attribute.title() != null) {
            bounds.remove("format");
        }
        bounds.forEach((name, bound) -> parts.add(name + " " + bound));
        if (attribute.trustedOnly()) {
            parts.add("literal or Trusted only");
        }
        return String.join(", ", parts);
    }

    private static String kinds(ValueSummary summary) {
        List<String> kinds = new ArrayList<>();
        summary.options().forEach(option -> kinds.add(JsonWriter.compact(option)));
        summary.openKinds().stream()
                .sorted()
                .forEach(kind -> kinds.add(kind.name().toLowerCase(Locale.ROOT)));
        if (kinds.contains("number")) {
            kinds.remove("integer");
        }
        return String.join(" | ", kinds);
    }

    private static String table(String indent, Map<String, String> rows) {
        int width = rows.keySet().stream()
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST_NAME)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        rows.forEach((name, about) ->
                text.append(indent + name + " ".repeat(Math.max(0, width - name.length()) + 2) + about + "\n"));
        return text.toString();
    }
}
