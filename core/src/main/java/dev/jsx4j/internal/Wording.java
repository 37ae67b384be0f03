package dev.jsx4j.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small pieces of English that messages share. */
public final class Wording {
    private static final int QUOTED_CODE_POINTS = 60;
    private static final int LISTED_ITEMS = 12;

    private Wording() {}

    /** Shows a value on one short line, with text in quotes. */
    public static String quote(@Nullable Object value) {
        String text = String.valueOf(value);
        StringBuilder shown = new StringBuilder();
        int at = 0;
        for (int count = 0; count < QUOTED_CODE_POINTS && at < text.length(); count++) {
            appendVisibly(shown, text.codePointAt(at));
            at = text.offsetByCodePoints(at, 1);
        }
        if (at < text.length()) {
            shown.append("...");
        }
        return value instanceof String ? "\"" + shown + "\"" : shown.toString();
    }

    /** Returns "a, b or c", cut short if the list is long. */
    public static String anyOf(List<String> items) {
        if (items.size() > LISTED_ITEMS) {
            int shown = LISTED_ITEMS - 2;
            return String.join(", ", items.subList(0, shown)) + " or one of " + (items.size() - shown) + " more";
        }
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
    }

    /** Puts "a" or "an" before a lower-case word. One with no vowel is read letter by letter. */
    public static String withArticle(String word) {
        boolean spelledOut = word.chars().noneMatch(c -> "aeiouy".indexOf(c) >= 0);
        return ((spelledOut ? "fhlmnrsx" : "aeiou").indexOf(word.charAt(0)) >= 0 ? "an " : "a ") + word;
    }

    private static void appendVisibly(StringBuilder shown, int c) {
        if (c == '\n') {
            shown.append("\\n");
        } else if (Character.isISOControl(c)) {
            shown.append(String.format("\\u%04x", c));
        } else {
            shown.appendCodePoint(c);
        }
    }
}
