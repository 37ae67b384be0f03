package dev.jsx4j.internal.value;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code String.length()} at which a JSON Schema takes any string at all. Most attributes are free text,
 * so this is the only check that most data needs. A string of another length gets the full check.
 */
public record SafeLengths(int shortest, int longest) {
    public static final SafeLengths NONE = new SafeLengths(1, 0);

    private static final SafeLengths ALL = new SafeLengths(0, Integer.MAX_VALUE);
    private static final Set<String> NOT_ABOUT_STRINGS =
            Set.of("items", "minItems", "maxItems", "uniqueItems", "minimum", "maximum");

    /** Looks at a schema whose references all name one of {@code defs}, and none of them itself. */
    public static SafeLengths of(@Nullable Object schema, Map<String, Object> defs) {
        if (!(schema instanceof Map<?, ?> keywords)) {
            return NONE;
        }
        SafeLengths safe = ALL;
        for (Object keyword : keywords.keySet()) {
            SafeLengths next = of(String.valueOf(keyword), keywords.get(keyword), defs);
            safe = new SafeLengths(Math.max(safe.shortest, next.shortest), Math.min(safe.longest, next.longest));
        }
        return safe;
    }

    public boolean includeAll() {
        return shortest <= 0 && longest == Integer.MAX_VALUE;
    }

    public boolean include(String text) {
        return text.length() >= shortest && text.length() <= longest;
    }

    private static SafeLengths of(String keyword, @Nullable Object argument, Map<String, Object> defs) {
        return switch (keyword) {
            case "type" ->
                "string".equals(argument) || (argument instanceof List<?> types && types.contains("string"))
                        ? ALL
                        : NONE;
            // JSON Schema counts code points, each of which is one char or two.
            case "minLength" ->
                argument instanceof Integer least && least < Integer.MAX_VALUE / 2
                        ? new SafeLengths(2 * least - 1, Integer.MAX_VALUE)
                        : NONE;
            case "maxLength" -> argument instanceof Integer most ? new SafeLengths(0, most) : NONE;
            case "$ref" -> of(defs.get(String.valueOf(argument).substring(Constraints.DEFS_PREFIX.length())), defs);
            default -> Constraints.ANNOTATIONS.contains(keyword) || NOT_ABOUT_STRINGS.contains(keyword) ? ALL : NONE;
        };
    }
}
