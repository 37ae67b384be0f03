package dev.jsx4j.html.converter;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code index.json} of {@code @markuplint/html-spec}. */
final class Source {
    private final Data definitions;
    private final Map<String, Data> elements = new LinkedHashMap<>();

    Source(Data index) {
        this.definitions = index.get("def");
        index.get("specs").items().forEach(spec -> elements.put(spec.get("name").text(), spec));
    }

    /** Returns whether an attribute belongs to today's standards. */
    static boolean isCurrent(Data attribute) {
        return Stream.of("deprecated", "obsolete", "nonStandard", "experimental")
                .noneMatch(flag -> attribute.get(flag).isTrue());
    }

    /** Returns the elements by their names there, such as {@code p}, {@code svg:path} and {@code mml:mi}. */
    Map<String, Data> elements() {
        return elements;
    }

    Data element(String name) {
        return elements.getOrDefault(name, Data.MISSING);
    }

    /** Returns the selectors of a category's members. */
    Data category(String name) {
        return definitions.get("#contentModels").get("#" + name);
    }

    /** Returns each version of ARIA by its number. */
    Data aria() {
        return definitions.get("#aria");
    }

    /** Returns a group's attributes by name. {@code #aria} has ARIA's, in the form of the others. */
    Map<String, Data> group(String name) {
        if (!name.equals("#aria")) {
            return definitions.get("#globalAttrs").get(name).members();
        }
        Map<String, Data> properties = new LinkedHashMap<>();
        for (Data property : aria().get("1.3").get("props").items()) {
            Data options = property.get("enum");
            Object type = options.items().isEmpty() ? property.get("value").text() : Map.of("enum", options.value());
            properties.put(property.get("name").text(), property.with(new Data(Map.of("type", type))));
        }
        return properties;
    }
}
