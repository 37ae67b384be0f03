package dev.jsx4j.formatter.layout;

import dev.jsx4j.formatter.java.JavaFormatter;
import org.jspecify.annotations.Nullable;

/** The text that has been laid out so far. */
final class Lines {
    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    Lines add(String piece) {
        int lastBreak = piece.lastIndexOf('\n');
        if (lastBreak >= 0) {
            lineStart = text.length() + lastBreak + 1;
        }
        text.append(piece);
        return this;
    }

    /** Ends the line, without the spaces that the layout put at its end, and indents the next. */
    Lines newLine(int indent) {
        while (text.length() > lineStart && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
        }
        return add("\n" + " ".repeat(indent));
    }

    /** Returns whether the line has room for a piece and so many columns after it. There is none for {@code null}. */
    boolean fits(@Nullable String piece, int after) {
        return piece != null && column() + piece.length() + after <= JavaFormatter.WIDTH;
    }

    int column() {
        return text.length() - lineStart;
    }

    /** Returns the number of spaces that the current line starts with. */
    int indent() {
        int at = lineStart;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at - lineStart;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
