package dev.jsx4j.cli;

import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ContentSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.ValueSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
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

    static String tags(Vocabulary schema) {
        Map<String, String> rows = new TreeMap<>();
        for (ElementSpec element : schema.elements()) {
            String pattern = element.tagPattern();
            rows.putIfAbsent(
                    element.tag(), element.description() + (pattern == null ? "" : " Any tag like " + pattern));
        }
        return table("", rows);
    }

    /** Returns a section for each definition that the tag has. */
    static String tag(Vocabulary schema, String tag) {
        return schema.definitionsOf(tag).stream()
                .map(element -> definition(schema, element, tag))
                .collect(Collectors.joining("\n"));
    }

    private static String definition(Vocabulary schema, ElementSpec element, String tag) {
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
        for (AttributeSpec attribute : element.attributes()) {
            attributes.put(
                    attribute.name(), ("(" + values(element, attribute) + ") " + attribute.description()).strip());
        }
        return "<" + tag + ">  " + element.description() + "\n\n" + table("", facts)
                + (attributes.isEmpty() ? "" : "\nAttributes:\n" + table("  ", attributes));
    }

    private static String parents(Vocabulary schema, ElementSpec child) {
        return schema.elements().stream()
                .filter(parent -> parent.content().mayTake(child))
                .map(ElementSpec::tag)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static String content(ElementSpec element) {
        StringBuilder text = new StringBuilder(
                element.content().expression().isEmpty()
                        ? "none"
                        : element.content().expression());
        for (ContentSpec.Bounds count : element.content().bounds()) {
            String most = count.max() == Integer.MAX_VALUE ? " or more" : " to " + count.max();
            text.append("; ").append(count.min()).append(most).append(" of ").append(count.selector());
        }
        return text.append(element.trustedOnly() ? "; literal or Trusted text only" : "")
                .toString();
    }

    private static String values(ElementSpec element, AttributeSpec attribute) {
        List<String> parts = new ArrayList<>();
        if (element.required().contains(attribute.name())) {
            parts.add("required");
        }
        if (attribute.javaType() != null) {
            parts.add(attribute.javaType());
        } else {
            // Prefer a full list of values, then a title such as "a hex colour", then bare types such as "string".
            boolean listed = attribute.values().openKinds().isEmpty();
            parts.add(attribute.title() == null || listed ? kinds(attribute.values()) : attribute.title());
        }
        Map<String, Object> bounds = new LinkedHashMap<>();
        for (String name : BOUNDS) {
            Object bound = attribute.values().keyword(name);
            if (bound != null) {
                bounds.put(name, bound);
            }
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

    private static String kinds(ValueSpec summary) {
        List<String> kinds = new ArrayList<>();
        summary.options().forEach(option -> kinds.add(Json.write(option)));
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
