package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import org.jspecify.annotations.Nullable;

/** A step that writes one value. It comes in parts, so that a {@link StraightLine} can call just the one it needs. */
interface ValueStep extends Program.Step {
    @Nullable
    Object value(Markup<?> markup);

    void writeString(String data, Output out);

    void writeNumber(Number data, Output out);

    /** Writes a value that is neither a string nor a number. */
    void writeOther(@Nullable Object value, Output out);

    @Override
    default void write(Markup<?> markup, Output out) {
        Object value = value(markup);
        if (value instanceof String data) {
            writeString(data, out);
        } else if (value instanceof Number data) {
            writeNumber(data, out);
        } else {
            writeOther(value, out);
        }
    }
}
