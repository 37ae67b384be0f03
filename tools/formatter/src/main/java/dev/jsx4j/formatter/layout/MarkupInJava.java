package dev.jsx4j.formatter.layout;

import static dev.jsx4j.formatter.java.JavaFormatter.INDENT;
import static dev.jsx4j.formatter.java.JavaFormatter.WIDTH;

import org.jspecify.annotations.Nullable;

/**
 * A markup expression, with the role that it has in the Java around it.
 *
 * @param start where it starts in the source, with any parentheses that the layout may remove
 * @param end where it ends, likewise
 */
record MarkupInJava(Piece element, Role role, int start, int end) {
    /** Markup wider than this is unlikely to fit on a line of its own either. */
    private static final int WIDEST_UNBROKEN = WIDTH - 5 * INDENT;

    /** What stands around the markup, which decides what happens when it needs several lines. */
    enum Role {
        /** After {@code return}, {@code =}, {@code ?} and the like. It gets parentheses. */
        VALUE,
        /** A lambda's body in content, as in {@code each}. It always gets parentheses and lines of its own. */
        LOOP_BODY,
        /** Any other lambda's body. It gets no parentheses, since a void lambda would not compile with them. */
        LAMBDA_BODY,
        /** Alone between parentheses, which then open and close on lines of their own. */
        ONLY_ARGUMENT,
        /** One of several arguments or array elements. It starts a line. */
        LIST_ITEM
    }

    @Nullable
    String flat() {
        return role == Role.LOOP_BODY ? null : element.flat();
    }

    /** Returns whether the Java should be broken around it before it is broken itself. */
    boolean prefersOneLine() {
        String flat = flat();
        return role != Role.VALUE && flat != null && flat.length() <= WIDEST_UNBROKEN;
    }

    /**
     * Returns how wide the Java formatter should take it to be. One column keeps the Java around it on one line, as in
     * {@code each(items, item -> (}, and a whole line's width gives it a line of its own.
     */
    int placeholderWidth() {
        String flat = flat();
        return flat != null && prefersOneLine() ? flat.length() : role == Role.LIST_ITEM ? WIDTH : 1;
    }

    /** Writes it where it does not fit, with so many columns of Java to follow. */
    void writeBroken(Lines out, int after) {
        int indent = out.indent();
        if (out.column() == indent) {
            element.write(out, indent, after);
        } else if (role == Role.LAMBDA_BODY) {
            element.write(out.newLine(indent + INDENT), indent + INDENT, after);
        } else {
            boolean addsParentheses = role != Role.ONLY_ARGUMENT;
            out.add(addsParentheses ? "(" : "").newLine(indent + INDENT);
            element.write(out, indent + INDENT, 0);
            out.newLine(indent).add(addsParentheses ? ")" : "");
        }
    }
}
