package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.text.Moments;
import dev.jsx4j.slack.internal.text.Urls;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes the attributes that are one member each. */
final class Values {
    private static final int LONGEST_QUOTED = 60;

    private Values() {}

    /** Returns whether the attribute was written. */
    static boolean write(Item.Element element, Field field, Object value, Output out) {
        Object plain = value instanceof Trusted trusted ? trusted.text() : value;
        Object written = switch (field.kind()) {
            case VALUE -> plain;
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
    static @Nullable String target(@Nullable Object url) {
        String text = url == null ? "" : url.toString();
        return (url instanceof Trusted ? !text.isEmpty() : Urls.isWebOrMail(text)) ? text : null;
    }

    static String quote(Object value) {
        String text = value.toString();
        return "\""
                + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text).replace('\n', ' ')
                + "\"";
    }

    private static String source(Item.Element element, Field field, Object url, Output out) {
        if (url instanceof String data && !data.isEmpty() && !Urls.isWeb(data)) {
            out.report(
                    element,
                    Codes.UNSAFE_URL,
                    "'" + field.name() + "' of " + element + " must be a web address, but is " + quote(data),
                    "From data, it must start with https:// or http://.");
        }
        return url.toString();
    }

    private static Object focus(Item.Element element, Object flag, Output out) {
        if (Boolean.TRUE.equals(flag)) {
            out.totals.noteFocus(element);
        }
        return flag;
    }
}
