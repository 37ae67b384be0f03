package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import org.jspecify.annotations.Nullable;

/**
 * A step that writes the value of one hole. It has a method for each kind of value, so that a {@link StraightLine} can
 * call the one that the hole usually needs directly.
 */
interface ValueStep extends Program.Step {
    @Nullable
    Object value(Markup<?> markup);

    void writeString(String data, PageBuffer out);

    void writeNumber(Number data, PageBuffer out);

    /** Writes a value that is neither a string nor a number. */
    void writeOther(@Nullable Object value, PageBuffer out);

    @Override
    default void write(Markup<?> markup, PageBuffer out) {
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
