package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.json.JsonWriter;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.internal.value.SafeLengths;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks one attribute's value. */
final class AttributeCheck {
    private final AttributeProblems problems;
    private final Map<String, Predicate<String>> formats;
    private final ClassLoader loader;
    private final Map<String, Optional<Class<?>>> javaTypes = new ConcurrentHashMap<>();

    AttributeCheck(SchemaModel schema, Map<String, Predicate<String>> formats, ClassLoader loader) {
        this.problems = new AttributeProblems(schema);
        this.formats = Map.copyOf(formats);
        this.loader = loader;
    }

    /** Returns what is wrong with an attribute of a defined element that has this value, or {@code null}. */
    @Nullable
    Problem check(PlanTag tag, PlanBinding binding, @Nullable Object value) {
        AttributeModel attribute = binding.definition();
        String name = binding.name();
        if (attribute == null) {
            return problems.unknown(tag.name(), tag.definition(), name, binding.location());
        } else if (value == null) {
            boolean required = tag.definition().required().contains(name);
            return required ? AttributeProblems.leftOut(tag.name(), name, binding.location()) : null;
        } else if (attribute.trustedOnly() && !(value instanceof Trusted || value instanceof Boolean)) {
            return AttributeProblems.untrusted(tag.name(), name, binding.location());
        }
        Object plain = value instanceof Trusted trusted ? trusted.text() : value;
        String unmet = unmet(attribute, plain);
        return unmet == null
                ? null
                : AttributeProblems.invalid(tag.name(), name, attribute, plain, unmet, binding.location());
    }

    /** Returns the lengths at which a string from data is sure to be valid. */
    SafeLengths safeLengths(AttributeModel attribute) {
        String format = attribute.format();
        boolean hasOtherChecks = attribute.trustedOnly()
                || attribute.javaType() != null
                || (format != null && formats.containsKey(format));
        return hasOtherChecks ? SafeLengths.NONE : attribute.safeLengths();
    }

    private @Nullable String unmet(AttributeModel attribute, Object value) {
        String javaType = attribute.javaType();
        if (javaType != null) {
            Optional<Class<?>> type = javaTypes.computeIfAbsent(javaType, this::erasure);
            return type.isPresent() && type.get().isInstance(value) ? null : "a " + javaType;
        } else if (!(value instanceof String text)) {
            return JsonWriter.canWrite(value)
                    ? attribute.constraint().unmet(value)
                    : "text, a finite number, a boolean, or a list or map of those";
        } else {
            String unmet = attribute.constraint().unmet(text);
            if (unmet != null && attribute.ignoresCase() && isOptionInAnotherCase(attribute, text)) {
                unmet = null;
            }
            return unmet != null ? unmet : unmetFormat(attribute, text);
        }
    }

    private @Nullable String unmetFormat(AttributeModel attribute, String text) {
        String format = attribute.format();
        Predicate<String> check = format == null ? null : formats.get(format);
        if (check == null || check.test(text)) {
            return null;
        }
        String title = attribute.title();
        return title != null ? title : "a valid " + format;
    }

    private static boolean isOptionInAnotherCase(AttributeModel attribute, String text) {
        return text.chars().allMatch(c -> c < 0x80)
                && attribute.summary().options().stream()
                        .anyMatch(option -> option instanceof String listed && listed.equalsIgnoreCase(text));
    }

    /** Finds the class behind a type as source code spells it, where a dot may also lead to a nested class. */
    private Optional<Class<?>> erasure(String javaType) {
        StringBuilder name = new StringBuilder(javaType.replaceFirst("<.*", "").strip());
        for (int dot = name.length(); dot >= 0; dot = name.lastIndexOf(".")) {
            if (dot < name.length()) {
                name.setCharAt(dot, '$');
            }
            try {
                return Optional.of(Class.forName(name.toString(), false, loader));
            } catch (ClassNotFoundException e) {
                // The next round reads one more dot as nesting.
            }
        }
        return Optional.empty();
    }
}
