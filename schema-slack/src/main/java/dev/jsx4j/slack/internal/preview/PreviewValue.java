package dev.jsx4j.slack.internal.preview;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value that may be missing, and then is empty whichever way it is read. */
record PreviewValue(@Nullable Object json) {
    PreviewValue get(String key) {
        return new PreviewValue(json instanceof Map<?, ?> object ? object.get(key) : null);
    }

    boolean exists() {
        return json != null;
    }

    boolean isTrue() {
        return Boolean.TRUE.equals(json);
    }

    String type() {
        return get("type").text();
    }

    /** Returns a scalar as text, and of a text object its text. */
    String text() {
        return json instanceof Map<?, ?> ? get("text").text() : json == null ? "" : json.toString();
    }

    double number() {
        return json instanceof Number number ? number.doubleValue() : 0;
    }

    /** Returns the items of a list, and any other value as the only one. */
    List<PreviewValue> items() {
        return json instanceof List<?> list
                ? list.stream().map(PreviewValue::new).toList()
                : exists() ? List.of(this) : List.of();
    }

    /** Returns the first of these members that exists. */
    PreviewValue first(String... keys) {
        for (String key : keys) {
            if (get(key).exists()) {
                return get(key);
            }
        }
        return new PreviewValue(null);
    }
}
