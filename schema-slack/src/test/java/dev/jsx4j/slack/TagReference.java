package dev.jsx4j.slack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.jsx4j.slack.internal.SlackProvider;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Writes docs/slack-tags.md from the schema's files. */
final class TagReference {
    private static final Pattern SELECTOR = Pattern.compile("[#@]?\\w+");
    private static final String ECHOED = "#/$defs/echoed";

    private final Map<String, Object> defs = new LinkedHashMap<>();
    private final Map<String, Object> groups = new LinkedHashMap<>();
    private final Map<String, Object> elements = new LinkedHashMap<>();
    private final StringBuilder page = new StringBuilder("""
            # Slack's tags

            This page lists every Slack tag, and is generated from the schema. [Slack](slack.md) shows how to use them.

            - A tag that means different things in different parents has an entry for each.
            - A name such as `@block` is a [category](#categories): it stands for several tags.
            - "Needs" and "Not together" name fields of Slack's JSON, which an attribute or a child can fill.
            - Lengths are in Unicode code points, after escaping.
            """);

    static String page() throws IOException {
        TagReference reference = new TagReference();
        List<Map<String, Object>> files = new ArrayList<>();
        for (Object name : list(read("schema.json").get("include"))) {
            Map<String, Object> file = read(name.toString());
            reference.defs.putAll(map(file.get("$defs")));
            reference.groups.putAll(map(file.get("attributeGroups")));
            reference.elements.putAll(map(file.get("elements")));
            files.add(file);
        }
        files.stream().filter(file -> file.containsKey("elements")).forEach(reference::topic);
        reference.sharedAttributes();
        reference.categories();
        return reference.page.toString().replace("\n\n\n", "\n\n");
    }

    private void topic(Map<String, Object> file) {
        page.append("\n## ").append(file.get("$comment")).append("\n");
        map(file.get("elements")).forEach((id, element) -> element(id, map(element)));
    }

    private void element(String id, Map<String, Object> element) {
        Map<String, Object> traits = map(element.get("traits"));
        page.append("\n### ").append(id).append("\n\n`<").append(tag(id)).append(">`: ");
        page.append(prose(element.get("description"))).append("\n\n");

        Map<String, Object> counts = map(element.get("counts"));
        fact(
                "Content",
                SELECTOR.matcher(String.valueOf(element.getOrDefault("content", "")))
                        .results()
                        .map(selector ->
                                link(selector.group()) + bounds(map(counts.get(selector.group())), "min", "max", ""))
                        .toList());
        map(traits.get("fields")).forEach((name, field) -> {
            if (map(field).containsKey("max")) {
                fact("Text", List.of(text(map(field))));
            }
            fact("Most `" + name + "`", list(map(field).get("maxItems")));
        });
        fact("Most characters in one payload", list(traits.get("total")));
        fact(
                "Needs",
                list(traits.get("needs")).stream()
                        .map(group -> names(group, " or "))
                        .toList());
        fact(
                "Not together",
                list(traits.get("excludes")).stream()
                        .map(pair -> names(pair, " and "))
                        .toList());
        fact(
                "Never holds",
                list(element.get("forbids")).stream()
                        .map(selector -> link(selector.toString()))
                        .toList());
        fact(
                "Shared attributes",
                list(element.get("groups")).stream()
                        .map(group -> "[" + group + "](#" + group + "-attributes)" + required(group, element))
                        .toList());
        attributes(map(element.get("attributes")), list(element.get("required")));
    }

    private String required(Object group, Map<String, Object> element) {
        List<String> names = map(groups.get(group.toString())).keySet().stream()
                .filter(list(element.get("required"))::contains)
                .toList();
        return names.isEmpty() ? "" : " (required: " + names(names, ", ") + ")";
    }

    private void sharedAttributes() {
        page.append("\n## Shared attributes\n");
        groups.forEach((name, attributes) -> {
            page.append("\n### ").append(name).append(" attributes\n\n");
            attributes(map(attributes), List.of());
        });
    }

    private void categories() {
        Map<String, List<String>> members = new TreeMap<>();
        elements.forEach((id, element) -> list(map(element).get("categories"))
                .forEach(category -> members.computeIfAbsent(category.toString(), key -> new ArrayList<>())
                        .add(link(id))));
        page.append("\n## Categories\n\n| Category | Tags |\n|---|---|\n");
        members.forEach((name, tags) -> page.append("| `@" + name + "` | " + String.join(", ", tags) + " |\n"));
    }

    private void attributes(Map<String, Object> attributes, List<?> required) {
        List<String> echoed = new ArrayList<>();
        StringBuilder rows = new StringBuilder();
        attributes.forEach((name, declared) -> {
            Map<String, Object> attribute = resolved(declared);
            if (String.valueOf(attribute.get("$ref")).startsWith(ECHOED)) {
                echoed.add(name);
            } else {
                rows.append("| `" + name + "`" + (required.contains(name) ? ", required" : "") + " | "
                        + value(attribute) + " | " + prose(attribute.get("description")) + " |\n");
            }
        });
        fact("Set by Slack in what it sends back", echoed.isEmpty() ? List.of() : List.of(names(echoed, ", ")));
        if (!rows.isEmpty()) {
            page.append("\n| Attribute | Value | Meaning |\n|---|---|---|\n").append(rows);
        }
    }

    private String value(Map<String, Object> attribute) {
        Map<String, Object> traits = map(attribute.get("traits"));
        if (attribute.containsKey("enum") || attribute.containsKey("const")) {
            return names(attribute.getOrDefault("enum", attribute.get("const")), ", ");
        } else if (attribute.get("anyOf") instanceof List<?> choices) {
            return choices.stream().map(choice -> value(resolved(choice))).collect(joining(" or "));
        } else if (attribute.containsKey("items")) {
            return "list" + bounds(attribute, "minItems", "maxItems", "") + " of "
                    + value(resolved(attribute.get("items")));
        } else if (traits.containsKey("max")) {
            return text(traits);
        }
        Object type =
                "uri".equals(attribute.get("format")) ? "URL" : attribute.getOrDefault("title", attribute.get("type"));
        return type
                + bounds(attribute, "minLength", "maxLength", " long")
                + bounds(attribute, "minimum", "maximum", "")
                + (attribute.containsKey("exclusiveMinimum")
                        ? " (over " + attribute.get("exclusiveMinimum") + ")"
                        : "");
    }

    private static String text(Map<String, Object> traits) {
        String syntax = switch (traits.get("as").toString()) {
            case "either" -> "plain_text, or mrkdwn with markup";
            case "runs", "mrkdwn_string" -> "mrkdwn";
            case "escaped" -> "string";
            default -> traits.get("as").toString();
        };
        return syntax + bounds(traits, "min", "max", " long");
    }

    private static String bounds(Map<String, Object> keywords, String least, String most, String unit) {
        Object min = keywords.get(least);
        Object max = keywords.get(most);
        if (min == null && max == null) {
            return "";
        }
        return " (" + (max == null ? "at least " + min : min == null ? "up to " + max : min + " to " + max) + unit
                + ")";
    }

    private void fact(String name, List<?> values) {
        if (!values.isEmpty()) {
            page.append(
                    "- " + name + ": " + values.stream().map(String::valueOf).collect(joining(", ")) + "\n");
        }
    }

    private String link(String selector) {
        if (selector.startsWith("#")) {
            return "text";
        }
        return selector.startsWith("@")
                ? "[`" + selector + "`](#categories)"
                : "[`" + tag(selector) + "`](#" + selector + ")";
    }

    private Object tag(String id) {
        return map(elements.get(id)).getOrDefault("tag", id);
    }

    private Map<String, Object> resolved(Object attribute) {
        Map<String, Object> own = map(attribute);
        Map<String, Object> merged =
                map(defs.get(String.valueOf(own.get("$ref")).replace("#/$defs/", "")));
        merged.putAll(own);
        return merged;
    }

    private static String prose(Object description) {
        return description.toString().replaceAll("<[^>]*>", "`$0`");
    }

    private static String names(Object names, String separator) {
        return list(names).stream().map(name -> "`" + name + "`").collect(joining(separator));
    }

    private static Map<String, Object> read(String name) throws IOException {
        try (InputStream in = SlackProvider.class.getResourceAsStream(name)) {
            return map(Json.parse(new String(in.readAllBytes(), UTF_8), name));
        }
    }

    private static Map<String, Object> map(Object json) {
        Map<String, Object> copy = new LinkedHashMap<>();
        if (json instanceof Map<?, ?> object) {
            object.forEach((key, value) -> copy.put(key.toString(), value));
        }
        return copy;
    }

    private static List<?> list(Object json) {
        return json instanceof List<?> list ? list : json == null ? List.of() : List.of(json);
    }
}
