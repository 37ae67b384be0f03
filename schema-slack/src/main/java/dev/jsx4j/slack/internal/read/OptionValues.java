package dev.jsx4j.slack.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says a menu's initial options by their values, which is shorter than repeating them. */
final class OptionValues {
    private OptionValues() {}

    /** Returns the value of one option or a list of several, or null if that would name other options. */
    static @Nullable Object of(@Nullable Object initial, Map<?, ?> menu) {
        List<Map<?, ?>> options = objects(menu.get("options"));
        objects(menu.get("option_groups")).forEach(group -> options.addAll(objects(group.get("options"))));
        if (!(initial instanceof List<?> several)) {
            return valueOf(initial, options);
        }
        List<String> values = new ArrayList<>();
        for (Object one : several) {
            String value = valueOf(one, options);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }

    private static @Nullable String valueOf(@Nullable Object initial, List<Map<?, ?>> options) {
        if (initial instanceof Map<?, ?> wanted && wanted.get("value") instanceof String value) {
            for (Map<?, ?> option : options) {
                if (value.equals(option.get("value"))) {
                    return option.equals(wanted) ? value : null;
                }
            }
        }
        return null;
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
