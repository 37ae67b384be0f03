package dev.jsx4j.factories.jsonschema;

import static dev.jsx4j.factories.jsonschema.SharedDefinitions.object;

import dev.jsx4j.tooling.AttributeSpec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in standard keywords what values an attribute takes. */
final class ValueSchemas {
    /**
     * The keywords that are not exported: jsx4j's own, and {@code format}, since a host's format may accept more than a
     * validator's format of the same name.
     */
    private static final Set<String> LEFT_OUT = Set.of(
            "addedLater",
            "content",
            "format",
            "ignoreCase",
            "javaType",
            "namePattern",
            "standsFor",
            "traits",
            "trustedOnly",
            "uniqueIn");

    private static final Set<String> HOLD_DATA = Set.of("const", "default", "dependentRequired", "enum", "examples");
    private static final Set<String> HOLD_NAMES =
            Set.of("$defs", "dependentSchemas", "patternProperties", "properties");

    private ValueSchemas() {}

    /** Returns schemas of which a value must meet one. */
    static List<Object> of(AttributeSpec attribute) {
        if (attribute.takesMarkup()) {
            return List.of(true);
        }
        String javaType = attribute.javaType();
        if (javaType != null) {
            return mayBeJson(javaType) ? List.of(true) : List.of();
        }
        Object schema = standard(attribute.values().jsonSchema());
        if (!attribute.ignoresCase()) {
            return List.of(schema);
        }
        String options = attribute.values().options().stream()
                .filter(String.class::isInstance)
                .map(option -> inAnyCase(option.toString()))
                .collect(Collectors.joining("|"));
        return List.of(schema, object("type", "string", "pattern", "^(?:" + options + ")$"));
    }

    static Object standard(Object schema) {
        if (schema instanceof List<?> schemas) {
            return schemas.stream().map(ValueSchemas::standard).toList();
        }
        if (!(schema instanceof Map<?, ?> keywords)) {
            return schema;
        }
        Map<Object, @Nullable Object> kept = new LinkedHashMap<>();
        keywords.forEach((keyword, value) -> {
            if (value == null || HOLD_DATA.contains(keyword)) {
                kept.put(keyword, value);
            } else if (HOLD_NAMES.contains(keyword) && value instanceof Map<?, ?> named) {
                Map<Object, Object> members = new LinkedHashMap<>();
                named.forEach((name, member) -> members.put(name, standard(member)));
                kept.put(keyword, members);
            } else if (!LEFT_OUT.contains(keyword)) {
                kept.put(keyword, standard(value));
            }
        });
        return kept;
    }

    /** Escapes text for a pattern, in the way that both Java and ECMAScript read. */
    static String quote(String text) {
        return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
    }

    private static String inAnyCase(String option) {
        StringBuilder pattern = new StringBuilder();
        quote(option).chars().forEach(c -> {
            if (c < 0x80 && Character.isLetter(c)) {
                pattern.append('[')
                        .append((char) (c | 0x20))
                        .append((char) (c & ~0x20))
                        .append(']');
            } else {
                pattern.append((char) c);
            }
        });
        return pattern.toString();
    }

    /**
     * Returns whether a JSON value can have this Java type, as it can {@code Object} or {@code List}, but not {@code
     * Runnable}.
     */
    private static boolean mayBeJson(String javaType) {
        try {
            Class<?> type = Class.forName(javaType.replaceFirst("<.*", "").strip(), false, null);
            return Stream.<Class<?>>of(
                            String.class,
                            Boolean.class,
                            Integer.class,
                            Long.class,
                            BigInteger.class,
                            BigDecimal.class,
                            List.class,
                            Map.class)
                    .anyMatch(type::isAssignableFrom);
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
