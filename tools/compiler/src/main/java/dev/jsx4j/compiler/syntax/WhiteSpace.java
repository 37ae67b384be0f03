package dev.jsx4j.compiler.syntax;

import java.util.StringJoiner;
import java.util.function.BiFunction;

/**
 * TypeScript's rule for text: white space that touches a line break goes, and the lines that are left are joined by one
 * space. Entities are decoded afterwards, so a non-breaking space stays as an entity where a typed one would go.
 */
final class WhiteSpace {
    private WhiteSpace() {}

    /** Applies the rule to a range of {@code text}. {@code decoder} turns the range of each line into its text. */
    static String collapse(String text, int start, int end, BiFunction<Integer, Integer, String> decoder) {
        StringJoiner lines = new StringJoiner(" ");
        int lineStart = start;
        for (int at = start; at <= end; at++) {
            if (at == end || isLineBreak(text.charAt(at))) {
                int from = lineStart;
                int to = at;
                while (lineStart > start && from < to && isBlank(text.charAt(from))) {
                    from++;
                }
                while (at < end && from < to && isBlank(text.charAt(to - 1))) {
                    to--;
                }
                if (from < to) {
                    lines.add(decoder.apply(from, to));
                }
                lineStart = at + 1;
            }
        }
        return lines.toString();
    }

    /** Returns the first offset in a range that is no white space, or else its start. */
    static int firstVisible(String text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (!isBlank(text.charAt(at))) {
                return at;
            }
        }
        return start;
    }

    static boolean isBlank(char c) {
        return isLineBreak(c)
                || (c >= 0x2000 && c <= 0x200B)
                || " \t\u000B\f\u0085\u00A0\u1680\u202F\u205F\u3000\uFEFF".indexOf(c) >= 0;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }
}
