package dev.jsx4j.html.converter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes the schema files from {@code @markuplint/html-spec} and our corrections. See contributing/html-schema.md. */
public final class Converter {
    private static final Path INPUT = Path.of("src/test/resources/dev/jsx4j/html/converter");
    private static final Path OUTPUT = Path.of("src/main/resources/dev/jsx4j/html");
    /** A tag with several definitions gets the first that fits, so HTML comes first. */
    private static final List<String> TOPICS = List.of(
            "html-document",
            "html-blocks",
            "html-text",
            "html-media",
            "html-tables",
            "html-forms",
            "svg-structure",
            "svg-shapes",
            "svg-paint",
            "svg-animation",
            "svg-filters",
            "svg-lighting",
            "mathml");

    private final Source source;
    private final Data names = input("source.json");
    private final Data advice = input("advice.json");
    private final Map<String, List<Entry>> topics = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Map<String, Object>> elements = new LinkedHashMap<>();

    private Converter(Source source) {
        this.source = source;
        TOPICS.forEach(this::readTopic);
    }

    /** Takes the path of the package's {@code index.json}, and runs in the module's folder. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1 || !Files.isDirectory(INPUT)) {
            System.err.println("Usage, in schema-html: Converter path/to/index.json");
            System.exit(2);
        }
        new Converter(new Source(Data.read(Path.of(arguments[0])))).run();
    }

    private void run() throws IOException {
        checkNoElementIsLost();
        AriaConverter aria = new AriaConverter(source, input("aria.json"));
        Map<String, Object> values = input("values.json").toMap();
        values.put("role", roleValue(aria.roleNames()));
        AttributeNotes notes = new AttributeNotes(INPUT.resolve("attributes"));
        ElementConverter converter = new ElementConverter(
                source,
                names,
                new AttributeConverter(names.get("types"), new Data(values), notes),
                new ContentConverter(source, names.get("categories"), entries));
        entries.forEach(entry -> elements.put(entry.id(), converter.convert(entry)));
        advice.get("placement").members().forEach((ids, text) -> {
            new Data(ids).words().forEach(id -> elements.get(id).put("placement", text.text()));
        });
        Map<String, Object> adviceOnNames = adviseOnObsoleteAttributes(converter);
        Map<String, Object> shared = shareRepeatedAttributes();

        Map<String, Map<String, ?>> files = new LinkedHashMap<>();
        files.put("values.json", Map.of("$defs", values));
        files.put("shared-attributes.json", Map.of("$defs", shared));
        files.put("attribute-groups.json", Map.of("attributeGroups", converter.groups()));
        topics.forEach((topic, members) -> {
            Map<String, Object> definitions = new LinkedHashMap<>();
            members.forEach(entry -> definitions.put(entry.id(), elements.get(entry.id())));
            files.put(topic + ".json", Map.of("elements", definitions));
        });
        files.put("advice.json", Map.of("advice", adviceOnNames));
        Map<String, Object> main = input("main.json").toMap();
        main.put("include", List.copyOf(files.keySet()));
        files.put("schema.json", main);
        files.put("internal/rules/aria.json", aria.convert(entries));
        for (Map.Entry<String, Map<String, ?>> file : files.entrySet()) {
            Path path = OUTPUT.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, JsonLayout.of(file.getValue()));
        }
    }

    private void readTopic(String topic) {
        Data file = input("elements/" + topic + ".json");
        String scope = file.get("scope").text();
        String prefix = names.get("scopes").get(scope).get("prefix").text();
        List<Entry> members = new ArrayList<>();
        file.get("elements").members().forEach((id, written) -> members.add(Entry.of(id, written, scope, prefix)));
        topics.put(topic, members);
        entries.addAll(members);
    }

    private void checkNoElementIsLost() {
        Set<String> lost = new HashSet<>(source.elements().keySet());
        entries.forEach(entry -> lost.remove(entry.sourceName()));
        lost.removeIf(
                name -> advice.get("elements").get(name.replaceFirst(".*:", "")).isPresent());
        if (!lost.isEmpty()) {
            throw new IllegalStateException("Add these to a topic, or to advice.json if they are obsolete: " + lost);
        }
    }

    private static Map<String, Object> roleValue(List<String> roles) {
        Map<String, Object> role = new LinkedHashMap<>();
        role.put("anyOf", List.of(Map.of("enum", roles), new TreeMap<>(Map.of("type", "string", "pattern", "\\s"))));
        role.put("ignoreCase", true);
        role.put("title", "an ARIA role");
        return role;
    }

    /** A name that other elements still have gets its advice on the element, so that it is not called obsolete there. */
    private Map<String, Object> adviseOnObsoleteAttributes(ElementConverter converter) {
        Set<String> current = new HashSet<>();
        elements.values()
                .forEach(element -> current.addAll(attributesOf(element).keySet()));
        converter.groups().values().forEach(group -> current.addAll(group.keySet()));
        Map<String, Object> everywhere = advice.get("attributes").toMap();
        for (Entry entry : entries) {
            Map<String, Object> element = elements.get(entry.id());
            Map<String, Object> here = new TreeMap<>();
            if (element.get("advice") instanceof Map<?, ?> own) {
                own.forEach((name, text) -> here.put(name.toString(), text));
            }
            converter.sourceAttributes(entry).forEach((name, attribute) -> {
                Data text = advice.get("obsoleteAttributes").get(name);
                boolean isGone = !attributesOf(element).containsKey(name)
                        && attribute.get("deprecated").isTrue();
                if (isGone && entry.scope().equals("html") && text.isPresent()) {
                    (current.contains(name) ? here : everywhere).put(name, text.text());
                }
            });
            entry.get("obsolete")
                    .words()
                    .forEach(name -> here.put(
                            name, advice.get("obsoleteAttributes").get(name).text()));
            if (!here.isEmpty()) {
                element.put("advice", here);
            }
        }
        return new TreeMap<>(Map.of("elements", advice.get("elements").value(), "attributes", everywhere));
    }

    /** Moves each attribute that several elements have alike into a definition, named after the first. */
    private Map<String, Object> shareRepeatedAttributes() {
        Map<Object, Integer> uses = new HashMap<>();
        elements.values()
                .forEach(element ->
                        attributesOf(element).values().forEach(schema -> uses.merge(schema, 1, Integer::sum)));
        Map<Object, String> keys = new HashMap<>();
        Map<String, Object> shared = new LinkedHashMap<>();
        elements.forEach((id, element) -> {
            Map<String, Object> own = attributesOf(element);
            own.replaceAll((name, schema) -> {
                if (uses.get(schema) == 1 || new Data(schema).toMap().size() == 1) {
                    return schema;
                }
                String key = keys.computeIfAbsent(schema, unused -> id + "." + name);
                shared.putIfAbsent(key, schema);
                return Map.of("$ref", AttributeConverter.DEFS + key);
            });
            element.replace("attributes", own);
        });
        return shared;
    }

    private static Map<String, Object> attributesOf(Map<String, Object> element) {
        return new Data(element.get("attributes")).toMap();
    }

    private static Data input(String file) {
        return Data.read(INPUT.resolve(file));
    }
}
