package dev.jsx4j.slack.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says a menu's initial options by their values, as in {@code initial_option="m"}, which is shorter than repeating them. */
final class OptionValues {
    private OptionValues() {}

    /** Returns the value of one option or a list of several, or null if writing those would give other JSON. */
    static @Nullable Object of(@Nullable Object initial, Map<?, ?> menu) {
        List<Map<?, ?>> options = objects(menu.get("options"));
        objects(menu.get("option_groups")).forEach(group -> options.addAll(objects(group.get("options"))));
        // The writer copies the first option that has the value.
        Map<@Nullable Object, Map<?, ?>> byValue = new HashMap<>();
        options.forEach(option -> byValue.putIfAbsent(option.get("value"), option));
        if (!(initial instanceof List<?> several)) {
            return valueOf(initial, byValue);
        }
        List<String> values = new ArrayList<>();
        for (Object one : several) {
            String value = valueOf(one, byValue);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }

    private static @Nullable String valueOf(@Nullable Object initial, Map<@Nullable Object, Map<?, ?>> byValue) {
        return initial instanceof Map<?, ?> option
                        && option.get("value") instanceof String value
                        && option.equals(byValue.get(value))
                ? value
                : null;
    }

    private static List<Map<?, ?>> objects(@Nullable Object list) {
        List<Map<?, ?>> objects = new ArrayList<>();
        if (list instanceof List<?> items) {
            for (Object item : items) {
                if (item instanceof Map<?, ?> object) {
                    objects.add(object);
                }
            }
        }
        return objects;
    }
}
