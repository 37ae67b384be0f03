package dev.jsx4j.slack.internal.form;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values that may stand in a field in place of its own type. Slack is lax about types outside Block Kit, and apps send
 * {@code "value": 100}, {@code "short": "true"} and {@code "color": ""}. No such value can hold markup or a URL.
 */
public final class LooseValues {
    private static final Set<String> WORDS = Set.of("", "true", "false", "0", "1");

    private LooseValues() {}

    public static boolean includes(@Nullable Object value) {
        return value instanceof Number
                || value instanceof Boolean
                || (value instanceof String word && WORDS.contains(word.toLowerCase(Locale.ROOT)));
    }
}
