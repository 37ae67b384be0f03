package dev.jsx4j.internal.json;

import dev.jsx4j.internal.Limits;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes plain values as JSON. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(2 * Limits.JSON_DEPTH)
                    .build())
            .build();

    private JsonWriter() {}

    public static String compact(@Nullable Object value) {
        return write(value, ObjectWriteContext.empty());
    }

    public static String indented(@Nullable Object value) {
        return write(value, new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator("");
                return new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter);
            }
        });
    }

    /** Returns whether a value is made of nothing but what JSON can hold. */
    public static boolean canWrite(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().allMatch(JsonWriter::canWrite);
        } else if (value instanceof Map<?, ?> map) {
            return map.values().stream().allMatch(JsonWriter::canWrite);
        } else if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(((Number) value).doubleValue());
        }
        return value == null || value instanceof String || value instanceof Boolean || value instanceof Number;
    }

    private static String write(@Nullable Object value, ObjectWriteContext context) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(context, text)) {
            write(value, out);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator out) {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                write(member.getValue(), out.writeName(String.valueOf(member.getKey())));
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (canWrite(value)) {
            out.writeRawValue(String.valueOf(value));
        } else {
            throw new IllegalArgumentException("JSON cannot hold " + value);
        }
    }
}
