package dev.jsx4j.factories.jsonschema;

import static dev.jsx4j.factories.jsonschema.SharedDefinitions.object;

import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A JSON Schema 2020-12 for a host's trees. It accepts every tree that jsx4j does, so where it cannot state a check it
 * leaves it out. docs/factories.md lists those.
 */
public final class TreeSchema {
    private TreeSchema() {}

    /** Returns the JSON Schema of a host and its extensions, as indented JSON. */
    public static String export(Schema loaded) {
        Vocabulary schema = Vocabulary.of(loaded);
        SharedDefinitions document = new SharedDefinitions();
        AttributeSchemas attributes = new AttributeSchemas(schema, document);
        ChildSchemas children = new ChildSchemas(schema, document);
        for (ElementSpec element : schema.elements()) {
            List<String> required = new ArrayList<>();
            if (!element.required().isEmpty()) {
                required.add("attributes");
            }
            if (children.fewest(element) > 0) {
                required.add("children");
            }
            Map<String, Object> definition = object(
                    "description",
                    element.description(),
                    "properties",
                    object(
                            "tag", children.tagOf(element),
                            "attributes", attributes.of(element),
                            "children", children.of(element)));
            if (!required.isEmpty()) {
                definition.put("required", required);
            }
            document.defs().put(ChildSchemas.nameOf(element), definition);
        }
        Map<String, Object> root = object(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                "A jsx4j tree for " + schema.id(),
                "description",
                schema.description());
        root.putAll(children.root());
        root.put("$defs", document.defs());
        return Json.writeIndented(root);
    }
}
