package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes one attribute. Its definition decides how, not the Java type of its value. */
final class AttributeStep implements Program.Step {
    private static final List<String> TRUE_AND_FALSE = List.of("true", "false");

    private final Plan.Binding binding;
    private final boolean isDefined;
    private final boolean takesData;
    private final Map<String, Object> traits;
    private final @Nullable UrlPolicy urls;
    private final byte[] opening;

    AttributeStep(Plan.Binding binding) {
        Attribute definition = binding.definition();
        this.binding = binding;
        this.isDefined = definition != null;
        this.takesData = definition != null && !definition.trustedOnly();
        this.traits = definition == null ? Map.of() : definition.traits();
        this.urls = UrlPolicy.of(traits);
        this.opening = isDefined ? (" " + Names.checked(binding.name()) + "=\"").getBytes(UTF_8) : new byte[0];
    }

    /** Returns the step for all attributes of a tag that has a spread. */
    static Program.Step ofSpread(Plan.Tag tag) {
        return (markup, out) -> {
            for (Plan.Binding binding : tag.bindings(markup)) {
                new AttributeStep(binding).writeValue(binding.value(markup), out);
            }
        };
    }

    /** Returns what must stand right before this step: the name, and the start of a value. */
    byte[] opening() {
        return opening;
    }

    /** A value is nearly always plain text, so its opening is part of the constant before, and taken back if not. */
    @Override
    public void write(Markup<?> markup, Output out) {
        Object value = binding.value(markup);
        if (value instanceof String data && takesData) {
            out.write(harmless(data), Escaping.ATTRIBUTE);
            out.write('"');
        } else {
            out.unwrite(opening.length);
            writeValue(value, out);
        }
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
