package dev.jsx4j.internal.value;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.PathType;
import dev.jsx4j.internal.json.JsonWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The authority on JSON Schema, and the only class that touches it, so that it is loaded only when it is needed. */
public final class Networknt {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false))
                    .schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .locale(Locale.ENGLISH)
                            .pathType(PathType.JSON_POINTER)
                            .regularExpressionFactory(regex -> Patterns.compile(regex)::test)
                            .build()));

    /** Where a value breaks a schema, as a JSON pointer, and how. */
    public record Breach(String pointer, String message) {}

    private final Schema schema;

    public Networknt(Object schema) {
        this.schema = REGISTRY.getSchema(toNode(schema));
    }

    public List<Breach> validate(@Nullable Object value) {
        return schema.validate(toNode(value)).stream()
                .map(error -> new Breach(error.getInstanceLocation().toString(), error.getMessage()))
                .toList();
    }

    static Constraint constraint(Object schema, Map<String, Object> defs) {
        Object whole = Map.of("allOf", List.of(withoutOurKeywords(schema)), "$defs", standardDefs(defs));
        Networknt validator = new Networknt(whole);
        String title = schema instanceof Map<?, ?> keywords && keywords.get("title") instanceof String t ? t : null;
        return value -> {
            List<Breach> breaches = validator.validate(value);
            if (breaches.isEmpty()) {
                return null;
            }
            Breach first = breaches.get(0);
            return title != null ? title : "valid (" + (first.pointer() + " " + first.message()).strip() + ")";
        };
    }

    /** networknt logs a warning for each keyword that it does not know. */
    private static Object withoutOurKeywords(Object schema) {
        if (!(schema instanceof Map<?, ?> keywords)) {
            return schema;
        }
        Map<Object, @Nullable Object> standard = new LinkedHashMap<>(keywords);
        standard.keySet().removeAll(Constraints.ANNOTATIONS);
        return standard;
    }

    private static Map<String, Object> standardDefs(Map<String, Object> defs) {
        Map<String, Object> standard = new LinkedHashMap<>();
        defs.forEach((name, schema) -> standard.put(name, withoutOurKeywords(schema)));
        return standard;
    }

    private static JsonNode toNode(@Nullable Object value) {
        return MAPPER.readTree(JsonWriter.compact(value));
    }
}
