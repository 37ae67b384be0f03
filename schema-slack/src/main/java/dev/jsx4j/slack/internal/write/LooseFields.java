package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.compose.ValueFieldWriter;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.LooseValues;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the attributes {@code nulls} and {@code loose}, by which an imported message keeps the sloppy JSON that Slack
 * forgives. A field that the markup fills wins over them, so that they never stand in the way of an edit.
 */
record LooseFields(PayloadBuffer out, Item.Element element) {
    /** Takes the bits of the fields that have been written, and returns those of the fields that this gives a value. */
    long write(long written) {
        long filled = 0;
        long taken = written;
        if (element.attribute("loose") instanceof Map<?, ?> values) {
            for (Map.Entry<?, ?> entry : values.entrySet()) {
                Field field = field("loose", entry.getKey());
                if (field != null
                        && (!LooseValues.includes(entry.getValue())
                                || field.kind().isOptionalList())) {
                    String message = "'loose' of " + element + " cannot give '" + field.name() + "' that value";
                    out.report(
                            element,
                            SlackCodes.INVALID_VALUE,
                            message,
                            "A field that is not a list takes a number, a boolean, a boolean in quotes or \"\".");
                } else if (field != null && (taken & field.bit()) == 0) {
                    out.json.raw(field.key()).value(entry.getValue());
                    taken |= field.bit();
                    filled |= "".equals(entry.getValue()) ? 0 : field.bit();
                }
            }
        }
        if (element.attribute("nulls") instanceof List<?> names) {
            for (Object name : names) {
                Field field = field("nulls", name);
                if (field != null && (taken & field.bit()) == 0) {
                    out.json.raw(field.key()).raw("null,");
                    taken |= field.bit();
                }
            }
        }
        return filled;
    }

    private @Nullable Field field(String attribute, @Nullable Object name) {
        Field field = element.form().field(String.valueOf(name));
        if (field == null || !field.kind().isMember()) {
            String message = "'" + attribute + "' names " + ValueFieldWriter.quote(String.valueOf(name))
                    + ", which is not a field of " + element;
            out.report(element, SlackCodes.INVALID_VALUE, message, "");
            return null;
        }
        return field;
    }
}
