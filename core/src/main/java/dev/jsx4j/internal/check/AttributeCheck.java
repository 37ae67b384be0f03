package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.json.JsonWriter;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.internal.value.SafeLengths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks the names and values of a tag's attributes. */
final class AttributeCheck {
    private final SchemaModel schema;
    private final Map<String, Predicate<String>> formats;

    AttributeCheck(SchemaModel schema, Map<String, Predicate<String>> formats) {
        this.schema = schema;
        this.formats = Map.copyOf(formats);
    }

    /** An unknown tag's attributes are all unknown, so allowing the tag allows them. */
    static boolean allowsUnknownAttributes(PlanTag tag) {
        return tag.allows(tag.definition().isDefined() ? Codes.UNKNOWN_ATTRIBUTE : Codes.UNKNOWN_ELEMENT);
    }

    /** Returns a problem for each required attribute that is neither among {@code bindings} nor stood in for by one of them. */
    static List<Problem> missing(PlanTag tag, List<PlanBinding> bindings) {
        List<Problem> problems = new ArrayList<>();
        for (String required : tag.definition().required()) {
            if (!isSet(required, bindings)) {
                Problem problem = tag.waivers.apply(AttributeProblems.missing(tag.name(), required, tag.location()));
                if (problem != null) {
                    problems.add(problem);
                }
            }
        }
        return problems;
    }

    /** Returns what is wrong with an attribute that has this value and is not waived, or {@code null}. */
    @Nullable
    Problem check(PlanTag tag, PlanBinding binding, @Nullable Object value) {
        AttributeModel attribute = binding.definition();
        String name = binding.name();
        if (attribute == null) {
            return checkUnknown(tag, binding, value);
        } else if (value == null) {
            boolean required = tag.definition().required().contains(name);
            return required ? tag.waivers.apply(AttributeProblems.leftOut(tag.name(), name, binding.location())) : null;
        } else if (binding.takesMarkup()) {
            // It is checked as content, by AttributeMarkup.
            return null;
        } else if (attribute.trustedOnly() && !(value instanceof Trusted || value instanceof Boolean)) {
            return AttributeProblems.untrusted(tag.name(), name, binding.location());
        }
        Object plain = value instanceof Trusted trusted ? trusted.text() : value;
        String unmet = unmet(attribute, plain);
        if (unmet == null || attribute.widenings().stream().anyMatch(wider -> unmet(wider, plain) == null)) {
            return null;
        }
        Problem problem = AttributeProblems.invalid(tag.name(), name, attribute, plain, unmet, binding.location());
        // No waiver can help a renderer with a kind of object that it does not know.
        boolean canBeWritten = attribute.javaType() == null && (plain instanceof Number || JsonWriter.canWrite(plain));
        return canBeWritten ? tag.waivers.apply(problem) : problem;
    }

    /** Returns the lengths at which a string from data is sure to be valid. */
    SafeLengths safeLengths(AttributeModel attribute) {
        String format = attribute.format();
        boolean hasOtherChecks = attribute.trustedOnly()
                || attribute.contentParent() != null
                || attribute.javaType() != null
                || (format != null && formats.containsKey(format));
        return hasOtherChecks ? SafeLengths.NONE : attribute.safeLengths();
    }

    private @Nullable Problem checkUnknown(PlanTag tag, PlanBinding binding, @Nullable Object value) {
        if (binding.name().equals(Shape.ALLOW)) {
            return AttributeProblems.allowanceFromData(binding.location());
        } else if (!allowsUnknownAttributes(tag)) {
            return tag.waivers.apply(AttributeProblems.unknown(
                    schema, tag.name(), tag.definition(), binding.name(), binding.location()));
        }
        boolean isHarmless = value == null || value instanceof Boolean || binding.isLiteral(value);
        return isHarmless ? null : AttributeProblems.unknownFromData(tag.name(), binding);
    }

    /** Returns {@code null} if the value is valid, and otherwise the end of the sentence "must be ...". */
    private @Nullable String unmet(AttributeModel attribute, Object value) {
        String javaType = attribute.javaType();
        if (javaType != null) {
            return JavaTypes.isInstance(value, javaType) ? null : "a " + javaType;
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

    private static boolean isSet(String name, List<PlanBinding> bindings) {
        for (PlanBinding binding : bindings) {
            AttributeModel attribute = binding.definition();
            if (binding.name().equals(name)
                    || (attribute != null && name.equals(attribute.standsFor(binding.name())))) {
                return true;
            }
        }
        return false;
    }
}
