package dev.jsx4j.factories.jsonschema;

import dev.jsx4j.tooling.ValueSpec;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The named parts of the exported schema, and short ways to write JSON whose keys keep their order. */
final class SharedDefinitions {
    private final Map<String, Object> defs = new LinkedHashMap<>();
    private final Map<Object, Map<String, Object>> references = new HashMap<>();

    Map<String, Object> defs() {
        return defs;
    }

    /** Returns a reference to a part, which is written once however often it is shared. */
    Map<String, Object> share(String kind, String name, Object schema) {
        return references.computeIfAbsent(schema, key -> {
            String free = name(kind, name);
            while (defs.putIfAbsent(free, schema) != null) {
                free += "_";
            }
            return ref(free);
        });
    }

    /**
     * Returns a name such as {@code element@para}. It cannot clash with a schema file's own, which has no {@code @}.
     */
    static String name(String kind, String name) {
        return kind + "@" + name.replaceAll("[^A-Za-z0-9_.:-]", "_");
    }

    static Map<String, Object> ref(String name) {
        return object("$ref", ValueSpec.REFERENCE_PREFIX + name);
    }

    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    static Object anyOf(List<?> schemas) {
        return schemas.isEmpty() ? false : schemas.size() == 1 ? schemas.get(0) : object("anyOf", schemas);
    }
}
