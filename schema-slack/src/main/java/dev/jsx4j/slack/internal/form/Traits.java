package dev.jsx4j.slack.internal.form;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Typed access to a {@code traits} object, or to an object inside one. */
record Traits(Map<?, ?> values) {
    boolean flag(String name) {
        return Boolean.TRUE.equals(values.get(name));
    }

    int number(String name, int otherwise) {
        return values.get(name) instanceof Number number ? number.intValue() : otherwise;
    }

    @Nullable
    String string(String name) {
        return values.get(name) instanceof String string ? string : null;
    }

    /** Reads one string, or a list of them. */
    List<String> strings(String name) {
        return asStrings(values.get(name));
    }

    List<List<String>> groups(String name) {
        return values.get(name) instanceof List<?> groups
                ? groups.stream().map(Traits::asStrings).toList()
                : List.of();
    }

    Traits object(String name) {
        return new Traits(values.get(name) instanceof Map<?, ?> object ? object : Map.of());
    }

    List<String> names() {
        return values.keySet().stream().map(String::valueOf).toList();
    }

    /** Reads the lower-case name of one of the constants of an enum. */
    <E extends Enum<E>> E constant(String name, E otherwise) {
        String wanted = string(name);
        if (wanted == null) {
            return otherwise;
        }
        E[] constants = otherwise.getDeclaringClass().getEnumConstants();
        List<String> names = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(wanted)) {
            throw invalid("the trait '" + name + "' cannot be \"" + wanted + "\"", names);
        }
        return constants[names.indexOf(wanted)];
    }

    static MarkupException invalid(String message, List<String> choices) {
        String advice = "Use one of " + String.join(", ", choices) + ".";
        return new MarkupException(new Problem(Location.UNKNOWN, SlackCodes.INVALID_SCHEMA, message, advice));
    }

    private static List<String> asStrings(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(String::valueOf).toList();
        }
        return value == null ? List.of() : List.of(value.toString());
    }
}
