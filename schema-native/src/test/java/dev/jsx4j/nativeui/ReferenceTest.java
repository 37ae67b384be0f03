package dev.jsx4j.nativeui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.nativeui.internal.NativeProvider;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the manual's reference equal to the schema. Run it with {@code -Dreference.update=true} to rewrite it. */
class ReferenceTest {
    private static final Path PAGE = Path.of("../docs/native-reference.md");
    private static final List<String> FILES = List.of("schema.json", "layout.json", "style.json");

    @Test
    void theReferenceIsFresh() throws IOException {
        if (Boolean.getBoolean("reference.update")) {
            Files.writeString(PAGE, reference());
        }

        assertThat(Files.readString(PAGE).replace("\r\n", "\n"))
                .as("run this test with -Dreference.update=true")
                .isEqualTo(reference());
    }

    private String reference() {
        StringBuilder page = new StringBuilder("""
                # Native reference

                This page lists every native element and its attributes. [Native](native.md) shows how to use them. Most
                attributes, the style keys among them, are shared by several elements: each element links to the
                [groups](#shared-attributes) that it has. Lengths are in pixels. The page is generated from the schema.

                ## Elements
                """);
        section("elements").forEach((id, value) -> {
            Map<?, ?> element = (Map<?, ?>) value;
            String groups = ((List<?>) element.get("groups"))
                    .stream().map(group -> "[" + group + "](#" + group + ")").collect(Collectors.joining(", "));
            page.append("\n### ")
                    .append(
                            element.containsKey("tag")
                                    ? "`<" + element.get("tag") + ">` as a " + id
                                    : "`<" + id + ">`");
            page.append("\n\n")
                    .append(prose(element.get("description")))
                    .append("\n\nShared attributes: ")
                    .append(groups)
                    .append(".\n");
            if (element.get("required") instanceof List<?> required) {
                page.append("Required: ")
                        .append(required.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", ")))
                        .append(".\n");
            }
            if (element.get("attributes") instanceof Map<?, ?> attributes) {
                page.append(table(attributes));
            }
        });
        page.append("\n## Shared attributes\n");
        section("attributeGroups")
                .forEach((name, group) -> page.append("\n### " + name + "\n" + table((Map<?, ?>) group)));
        page.append("\n## Values\n\n| Name | Is |\n|---|---|\n");
        section("$defs")
                .forEach((name, value) -> page.append("| " + name + " | " + valuesOf((Map<?, ?>) value) + " |\n"));
        return page.toString();
    }

    private static String table(Map<?, ?> attributes) {
        StringBuilder table = new StringBuilder("\n| Attribute | Value | Meaning |\n|---|---|---|\n");
        attributes.forEach((name, value) -> {
            Map<?, ?> attribute = (Map<?, ?>) value;
            table.append(
                    "| `" + name + "` | " + valuesOf(attribute) + " | " + prose(attribute.get("description")) + " |\n");
        });
        return table.toString();
    }

    private static String valuesOf(Map<?, ?> schema) {
        if (schema.get("$ref") instanceof String ref) {
            return "[" + ref.substring("#/$defs/".length()) + "](#values)";
        } else if (schema.get("javaType") instanceof String type) {
            return "`" + type.replaceAll("([a-z0-9]+\\.)+", "") + "`";
        } else if (schema.get("title") instanceof String title) {
            return title;
        } else if (schema.get("enum") instanceof List<?> options) {
            return options.stream().map(option -> "`" + option + "`").distinct().collect(Collectors.joining(", "));
        }
        String type = schema.get("type") instanceof List<?> types
                ? types.stream().map(String::valueOf).collect(Collectors.joining(" or "))
                : (String) schema.get("type");
        return type
                + (schema.containsKey("minimum") ? " from " + schema.get("minimum") : "")
                + (schema.containsKey("maximum") ? " to " + schema.get("maximum") : "");
    }

    private static String prose(Object description) {
        return description.toString().replaceAll("<\\w+>", "`$0`");
    }

    private static Map<Object, Object> section(String key) {
        Map<Object, Object> merged = new LinkedHashMap<>();
        for (String file : FILES) {
            try (InputStream in = NativeProvider.class.getResourceAsStream(file)) {
                Map<?, ?> schema = (Map<?, ?>) Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), file);
                if (schema.get(key) instanceof Map<?, ?> section) {
                    merged.putAll(section);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return merged;
    }
}
