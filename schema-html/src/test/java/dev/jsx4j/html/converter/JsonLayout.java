package dev.jsx4j.html.converter;

import dev.jsx4j.spi.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a schema file with a line for each attribute, so that it is short and a change shows as one line. */
final class JsonLayout {
    private static final Set<String> TABLES = Set.of("$defs", "attributeGroups", "attributes", "elements", "roles");

    private JsonLayout() {}

    static String of(Map<String, ?> file) {
        return block(file, "", "") + "\n";
    }

    private static String block(Map<?, ?> object, String key, String indent) {
        String inner = indent + "  ";
        return object.entrySet().stream()
                .map(member -> inner + Json.write(member.getKey()) + ": "
                        + value(member.getValue(), (String) member.getKey(), key, inner))
                .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }

    private static String value(Object value, String key, String parentKey, String indent) {
        boolean isBlock = value instanceof Map<?, ?> object
                && (parentKey.isEmpty()
                        || parentKey.equals("attributeGroups")
                        || (TABLES.contains(key) && !TABLES.contains(parentKey))
                        || (parentKey.equals("elements") && object.containsKey("description")));
        return isBlock ? block((Map<?, ?>) value, key, indent) : line(value);
    }

    private static String line(Object value) {
        if (value instanceof Map<?, ?> object) {
            return object.entrySet().stream()
                    .map(member -> Json.write(member.getKey()) + ": " + line(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(JsonLayout::line).collect(Collectors.joining(", ", "[", "]"));
        }
        return Json.write(value);
    }
}
