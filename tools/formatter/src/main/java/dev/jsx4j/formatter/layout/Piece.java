package dev.jsx4j.formatter.layout;

import dev.jsx4j.formatter.java.JavaFormatter;
import org.jspecify.annotations.Nullable;

/** A part of a template that can be laid out on one line, which is called flat, or else on several. */
interface Piece {
    /** Returns it on one line, or {@code null} if it must have several or no line could hold it. */
    @Nullable
    String flat();

    /**
     * Writes it on as many lines as it needs.
     *
     * @param indent the indentation of the construct that it stands in
     */
    void writeBroken(Lines out, int indent);

    /** Writes it flat if the line has room for it and so many columns after it. */
    default void write(Lines out, int indent, int after) {
        String flat = flat();
        if (flat != null && out.fits(flat, after)) {
            out.add(flat);
        } else {
            writeBroken(out, indent);
        }
    }

    /** Returns the text if one line can hold it, and otherwise {@code null}. */
    static @Nullable String ifOneLine(CharSequence text) {
        return text.length() > JavaFormatter.WIDTH || text.toString().contains("\n") ? null : text.toString();
    }

    /** Text that is written exactly as it is, such as a word or a quoted attribute. */
    record Verbatim(String text) implements Piece {
        @Override
        public @Nullable String flat() {
            return ifOneLine(text);
        }

        @Override
        public void writeBroken(Lines out, int indent) {
            out.add(text);
        }
    }
}
