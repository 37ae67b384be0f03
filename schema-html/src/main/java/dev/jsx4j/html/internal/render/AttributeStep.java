package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes one attribute. Its definition decides how, not the Java type of its value.
 *
 * @param opening the name and the start of a value. A value is nearly always plain text, so this ends the constant
 *     before the step, and is taken back for any other value.
 */
record AttributeStep(
        Plan.Binding binding,
        boolean isDefined,
        boolean takesData,
        Map<String, Object> traits,
        @Nullable UrlPolicy urls,
        Constant opening)
        implements ValueStep {
    private static final List<String> TRUE_AND_FALSE = List.of("true", "false");

    static AttributeStep of(Plan.Binding binding) {
        Attribute definition = binding.definition();
        if (definition == null) {
            return new AttributeStep(binding, false, false, Map.of(), null, Constant.of(""));
        }
        Map<String, Object> traits = definition.traits();
        Constant opening = Constant.of(" " + Names.checked(binding.name()) + "=\"");
        return new AttributeStep(binding, true, !definition.trustedOnly(), traits, UrlPolicy.of(traits), opening);
    }

    /** Returns the step for all attributes of a tag that has a spread. */
    static Program.Step ofSpread(Plan.Tag tag) {
        return (markup, out) -> {
            for (Plan.Binding binding : tag.bindings(markup)) {
                of(binding).writeValue(binding.value(markup), out);
            }
        };
    }

    @Override
    public @Nullable Object value(Markup<?> markup) {
        return binding.value(markup);
    }

    @Override
    public void writeString(String data, Output out) {
        if (takesData) {
            out.write(harmless(data), Escaping.ATTRIBUTE);
            out.write('"');
        } else {
            writeOther(data, out);
        }
    }

    @Override
    public void writeNumber(Number data, Output out) {
        writeOther(data, out);
    }

    @Override
    public void writeOther(@Nullable Object value, Output out) {
        out.unwrite(opening.length());
        writeValue(value, out);
    }

    /** Writes the whole attribute, or nothing if the value is left out or may not be written. */
    void writeValue(@Nullable Object value, Output out) {
        if (value instanceof Trusted literal && isDefined) {
            writeText(literal.text(), out);
        } else if (value instanceof Boolean flag && isDefined) {
            writeFlag(flag, out);
        } else if (value instanceof Number number && takesData) {
            out.write(opening);
            out.write(number);
            out.write('"');
        } else if (value instanceof String data && takesData) {
            writeText(harmless(data), out);
        } else if (value instanceof List<?> tokens) {
            writeValue(joined(tokens), out);
        }
    }

    private String harmless(String data) {
        return urls == null || urls.allows(data) ? data : UrlPolicy.INERT;
    }

    private void writeFlag(boolean flag, Output out) {
        if (!traits.containsKey("boolean")) {
            List<?> words = traits.get("booleanAs") instanceof List<?> own ? own : TRUE_AND_FALSE;
            writeText(String.valueOf(words.get(flag ? 0 : 1)), out);
        } else if (flag) {
            out.write(' ');
            out.write(binding.name(), Escaping.NONE);
        }
    }

    private void writeText(String text, Output out) {
        out.write(opening);
        out.write(text, Escaping.ATTRIBUTE);
        out.write('"');
    }

    static String joined(List<?> tokens) {
        return tokens.stream()
                .filter(token -> token instanceof String || token instanceof Number)
                .map(Objects::toString)
                .collect(Collectors.joining(" "));
    }
}
