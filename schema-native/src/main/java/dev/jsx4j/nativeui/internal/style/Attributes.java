package dev.jsx4j.nativeui.internal.style;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element's attributes, without its handlers. The schema has checked the values, so no getter checks them again. */
public record Attributes(Map<String, Object> values) {
    public static final Attributes NONE = new Attributes(Map.of());

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public @Nullable Object get(String name) {
        return values.get(name);
    }

    public String text(String name, String otherwise) {
        return values.get(name) instanceof String text ? text : otherwise;
    }

    public boolean is(String name, String value) {
        return value.equals(values.get(name));
    }

    public float number(String name, float otherwise) {
        return values.get(name) instanceof Number number ? number.floatValue() : otherwise;
    }

    public boolean flag(String name, boolean otherwise) {
        return values.get(name) instanceof Boolean flag ? flag : otherwise;
    }

    public Color color(String name, Color otherwise) {
        return values.get(name) instanceof String text
                ? new Color(Colors.parse(text).orElseThrow(), true)
                : otherwise;
    }

    /** Returns the members of an attribute that is a map. */
    public Attributes members(String name) {
        Map<String, Object> members = new HashMap<>();
        if (values.get(name) instanceof Map<?, ?> map) {
            map.forEach((key, value) -> members.put(String.valueOf(key), value));
        }
        return new Attributes(members);
    }

    public Attributes withDefaults(Map<String, Object> defaults) {
        Map<String, Object> merged = new HashMap<>(defaults);
        merged.putAll(values);
        return new Attributes(merged);
    }

    public Attributes only(Predicate<String> names) {
        Map<String, Object> kept = new HashMap<>(values);
        kept.keySet().removeIf(names.negate());
        return new Attributes(kept);
    }
}
