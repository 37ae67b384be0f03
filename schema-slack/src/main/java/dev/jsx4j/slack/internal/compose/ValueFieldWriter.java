package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.text.Moments;
import dev.jsx4j.slack.internal.text.WebAddresses;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an attribute that is not a text field: an id, a number, a flag, a URL or a moment. */
public final class ValueFieldWriter {
    private static final int LONGEST_QUOTED = 60;

    private ValueFieldWriter() {}

    /** Returns whether the attribute was written. */
    public static boolean write(Item.Element element, Field field, Object value, PayloadBuffer out) {
        Object plain = value instanceof Trusted trusted ? trusted.text() : value;
        Object written = switch (field.kind()) {
            case VALUE -> plain;
            case VALUES -> plain instanceof List<?> list && list.isEmpty() ? null : plain;
            case CHOICE -> "".equals(value) ? null : plain;
            case LINK -> target(value);
            case SOURCE -> source(element, field, value, out);
            case SECONDS -> Moments.seconds(plain);
            case DECIMAL -> plain instanceof Number ? new BigDecimal(plain.toString()).toPlainString() : plain;
            case FOCUS -> focus(element, plain, out);
            default -> null;
        };
        if (written != null) {
            out.json.raw(field.key()).value(written);
        }
        return written != null;
    }

    /** Returns where a link leads, or null if it is to show its label alone. */
    public static @Nullable String target(@Nullable Object url) {
        String text = url == null ? "" : url.toString();
        return (url instanceof Trusted ? !text.isEmpty() : WebAddresses.isWebOrMail(text)) ? text : null;
    }

    /** Returns a value as a problem shows it: in quotes, on one line, and short. */
    public static String quote(Object value) {
        String text = value.toString();
        return "\""
                + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text).replace('\n', ' ')
                + "\"";
    }

    private static String source(Item.Element element, Field field, Object url, PayloadBuffer out) {
        if (url instanceof String data && !data.isEmpty() && !WebAddresses.isWeb(data)) {
            out.report(
                    element,
                    SlackCodes.UNSAFE_URL,
                    "'" + field.name() + "' of " + element + " must be a web address, but is " + quote(data),
                    "From data, it must start with https:// or http://.");
        }
        return url.toString();
    }

    private static Object focus(Item.Element element, Object flag, PayloadBuffer out) {
        if (Boolean.TRUE.equals(flag)) {
            out.totals.noteFocus(element);
        }
        return flag;
    }
}
