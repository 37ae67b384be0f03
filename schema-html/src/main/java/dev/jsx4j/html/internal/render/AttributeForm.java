package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.html.internal.safety.AttributePolicy;
import dev.jsx4j.html.internal.safety.UrlPolicy;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one attribute of one tag is spelled. Its definition decides that, and not the Java type of its value: {@code false}
 * is nothing for {@code checked}, "false" for {@code aria-invalid}, and "no" for {@code translate}.
 *
 * @param mayHoldDate whether it is an input's value or bound that may have to be fitted to the input's type
 */
record AttributeForm(
        Plan.Tag tag, Plan.Binding binding, AttributePolicy policy, Map<String, Object> traits, boolean mayHoldDate) {
    private static final Map<String, Object> UNKNOWN_TRAITS = Map.of("boolean", true);
    private static final List<String> TRUE_AND_FALSE = List.of("true", "false");

    static AttributeForm of(Plan.Tag tag, Plan.Binding binding) {
        Attribute definition = binding.definition();
        Map<String, Object> traits = definition == null ? UNKNOWN_TRAITS : definition.traits();
        // A doctype is written before its tag, by the DoctypeStep.
        AttributePolicy policy =
                traits.containsKey("doctype") ? AttributePolicy.LEFT_OUT : AttributePolicy.of(tag, binding);
        // The tag is tested here, so that a page with no input never loads InputDates.
        boolean mayHoldDate = tag.definition().id().equals("input") && InputDates.mayApply(tag, binding.name());
        return new AttributeForm(tag, binding, policy, traits, mayHoldDate);
    }

    /** Returns the value of a tag's attribute in some markup, or {@code null} if it is not set. */
    static @Nullable Object valueOf(Plan.Tag tag, String name, Markup<?> markup) {
        for (Plan.Binding binding : tag.bindings(markup)) {
            if (binding.name().equals(name)) {
                return binding.value(markup);
            }
        }
        return null;
    }

    @Nullable
    Object value(Markup<?> markup) {
        Object value = binding.value(markup);
        return mayHoldDate && value instanceof String data ? InputDates.fitted(data, tag, markup) : value;
    }

    /** Returns whether a value is written as the name alone, as in {@code <input checked>}. */
    boolean isBare(@Nullable Object value) {
        return value instanceof Boolean isOn && isOn && traits.containsKey("boolean");
    }

    /** Returns the text to write, not yet escaped, or {@code null} if the attribute is left out. */
    @Nullable
    String text(@Nullable Object value, Rendering rendering) {
        if (!policy.takesLiterals()) {
            return null;
        } else if (value instanceof Trusted literal) {
            return literal.text();
        } else if (value instanceof Boolean flag) {
            return textOfFlag(flag);
        } else if (value instanceof Number number) {
            boolean isLiteral = binding.constant() != null && tag.bindings() != null;
            return policy.takesData() || isLiteral ? number.toString() : null;
        } else if (value instanceof List<?> tokens) {
            return textOfData(Tokens.joined(tokens), rendering);
        }
        return value instanceof String data ? textOfData(data, rendering) : null;
    }

    private @Nullable String textOfData(String data, Rendering rendering) {
        if (policy.leavesOut(data)) {
            return null;
        } else if (policy.replaces(data, rendering.settings.urlSchemes())) {
            rendering.noteReplacedUrl(UrlPolicy.replacement(tag.location(), tag.name(), binding.name(), data));
            return UrlPolicy.INERT;
        }
        return data;
    }

    private @Nullable String textOfFlag(boolean flag) {
        if (traits.containsKey("boolean")) {
            return flag ? "" : null;
        }
        List<?> words = traits.get("booleanAs") instanceof List<?> own && own.size() >= 2 ? own : TRUE_AND_FALSE;
        return String.valueOf(words.get(flag ? 0 : 1));
    }
}
