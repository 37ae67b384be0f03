package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.value.Patterns;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads the keywords whose values have a syntax of their own. */
final class Keywords {
    private Keywords() {}

    static ContentModel model(Cursor expression) {
        try {
            return ContentModel.parse(expression.stringOr(""));
        } catch (IllegalArgumentException e) {
            throw expression.invalid("it is not a content model: " + e.getMessage());
        }
    }

    static @Nullable Predicate<String> pattern(Cursor regex) {
        try {
            return regex.isPresent() ? Patterns.compile(regex.string()) : null;
        } catch (PatternSyntaxException e) {
            throw regex.invalid("it is not a regular expression: " + e.getDescription());
        }
    }

    static Map<String, Object> traits(Cursor traits) {
        Map<String, Object> present = new LinkedHashMap<>();
        for (Cursor trait : traits.members()) {
            if (trait.value() != null) {
                present.put(trait.key(), trait.value());
            }
        }
        return Collections.unmodifiableMap(present);
    }
}
