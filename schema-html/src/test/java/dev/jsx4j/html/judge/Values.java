package dev.jsx4j.html.judge;

import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Good and bad values for the attributes of the schema files. */
final class Values {
    /** @param bad one value, or none for free text */
    record Choice(List<String> good, List<String> bad) {}

    private static final String FOLDER = "/dev/jsx4j/html/";

    private final Map<String, List<String>> byType = Table.read("values.txt");
    private final Map<String, Object> defs = new HashMap<>();
    private final Map<String, Object> groups = new LinkedHashMap<>();
    private final Map<String, Object> elements = new LinkedHashMap<>();
    private final Map<String, Object> firstDeclarations = new HashMap<>();
    private final Set<String> obsoleteNames = new TreeSet<>();

    Values() {
        for (Object file : (List<?>) at(read("schema.json"), "include")) {
            Object content = read((String) file);
            defs.putAll(map(at(content, "$defs")));
            groups.putAll(map(at(content, "attributeGroups")));
            elements.putAll(map(at(content, "elements")));
            map(at(at(content, "advice"), "attributes")).forEach((name, advice) -> {
                if (advice.toString().contains("obsolete")) {
                    obsoleteNames.add(name);
                }
            });
        }
        elements.keySet().forEach(id -> declarationsOf(id).forEach(firstDeclarations::putIfAbsent));
    }

    /** Returns the name of each attribute of any element, and the obsolete ones. */
    Set<String> allNames() {
        Set<String> names = new TreeSet<>(firstDeclarations.keySet());
        names.addAll(obsoleteNames);
        return names;
    }

    Set<String> roles() {
        return new TreeSet<>(choiceOf(defs.get("role")).good());
    }

    /** Returns the values for each of an element's attributes. */
    Map<String, Choice> of(String element) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        declarationsOf(element).forEach((name, declaration) -> choices.put(name, choiceOf(name, declaration)));
        return choices;
    }

    /** Returns the values that suit a name on the first element that has it. */
    Choice ofName(String name) {
        Object declaration = firstDeclarations.get(name);
        return declaration == null ? new Choice(List.of("1"), List.of()) : choiceOf(name, declaration);
    }

    private Map<String, Object> declarationsOf(String element) {
        Map<String, Object> all = map(at(elements.get(element), "attributes"));
        for (Object group : (List<?>) at(elements.get(element), "groups")) {
            map(groups.get((String) group)).forEach(all::putIfAbsent);
        }
        if (all.containsKey("data-*")) {
            all.put("data-a", all.get("data-*"));
        }
        all.keySet().removeIf(name -> name.contains("*") || name.contains(","));
        return all;
    }

    private Choice choiceOf(String name, Object declaration) {
        List<String> row = byType.get("@" + name);
        return row == null ? choiceOf(declaration) : new Choice(valueIn(row.get(0)), valueIn(row.get(1)));
    }

    private Choice choiceOf(Object schema) {
        if (at(schema, "$ref") instanceof String reference) {
            String type = reference.substring(reference.lastIndexOf('/') + 1);
            List<String> row = byType.get(type);
            return row == null ? choiceOf(defs.get(type)) : new Choice(valueIn(row.get(0)), valueIn(row.get(1)));
        }
        Object listing = at(schema, "anyOf") instanceof List<?> branches ? branches.get(0) : schema;
        List<String> options = new ArrayList<>();
        for (Object option : (List<?>) Objects.requireNonNull(at(listing, "enum"), "values.txt lacks " + schema)) {
            if (option instanceof String text) {
                options.add(text);
            }
        }
        return new Choice(options, List.of("banana"));
    }

    private static List<String> valueIn(String column) {
        return column.isEmpty() ? List.of() : List.of(column.replace("\"\"", "").replace("&#10;", "\n"));
    }

    private static Object read(String file) {
        return Json.parse(Table.text(FOLDER + file), file);
    }

    private static Object at(Object json, String key) {
        return json instanceof Map<?, ?> object ? object.get(key) : null;
    }

    private static Map<String, Object> map(Object json) {
        Map<String, Object> copy = new LinkedHashMap<>();
        if (json instanceof Map<?, ?> object) {
            object.forEach((key, value) -> copy.put((String) key, value));
        }
        return copy;
    }
}
