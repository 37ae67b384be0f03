package dev.jsx4j.slack.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Finds where a text can be cut without splitting a character as people see it, an emoji's name, or an entity. */
public final class TextCut {
    public static final String ELLIPSIS = "…";

    private static final int ZERO_WIDTH_JOINER = 0x200d;
    private static final int LONGEST_ENTITY = "&amp;".length();

    private TextCut() {}

    /** Returns a text's length as Slack counts it, in code points. */
    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Shortens plain text to {@code max} code points, the last of which is an ellipsis. */
    public static String truncate(String text, int max) {
        return head(text, max - 1, false) + ELLIPSIS;
    }

    /** Splits plain text into pieces of at most {@code max} code points, after a line or a word where it can. */
    public static List<String> split(String text, int max) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        while (from < text.length()) {
            int to = bestBreak(text, from, furthestEnd(text, from, max, false));
            pieces.add(text.substring(from, to));
            from = to;
        }
        return pieces;
    }

    /** Returns the longest start of the text that fits in {@code room} code points, without white space at its end. */
    public static String head(String text, int room, boolean hasEntities) {
        return text.substring(0, end(text, 0, room, hasEntities)).stripTrailing();
    }

    /**
     * Returns where the longest piece ends that starts at {@code from} and fits in {@code room} code points. It is never
     * empty: a letter with more accents than there is room for is split after all.
     */
    public static int furthestEnd(String text, int from, int room, boolean hasEntities) {
        int end = end(text, from, room, hasEntities);
        return end > from ? end : limit(text, from, Math.max(1, room));
    }

    /** Moves a cut back to the end of a paragraph, or else of a line or a word, if one is in the piece's second half. */
    public static int bestBreak(String text, int from, int to) {
        if (to == text.length()) {
            return to;
        }
        int middle = from + (to - from) / 2;
        String secondHalf = text.substring(middle, to);
        for (String separator : List.of("\n\n", "\n", " ")) {
            int found = secondHalf.lastIndexOf(separator);
            if (found >= 0) {
                return middle + found + separator.length();
            }
        }
        return to;
    }

    private static int end(String text, int from, int room, boolean hasEntities) {
        int limit = limit(text, from, room);
        int end = from;
        while (end < limit) {
            int next = endOfUnit(text, end, limit, hasEntities);
            if (next > limit) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static int limit(String text, int from, int room) {
        int limit = from;
        for (int left = room; left > 0 && limit < text.length(); left--) {
            limit += Character.charCount(text.codePointAt(limit));
        }
        return limit;
    }

    /** Returns the end of what must stay whole from {@code start} on, or any place past {@code limit} if it ends later. */
    private static int endOfUnit(String text, int start, int limit, boolean hasEntities) {
        int first = text.codePointAt(start);
        int end = Math.max(start + Character.charCount(first), MrkdwnSyntax.endOfEmoji(text, start));
        if (hasEntities && first == '&') {
            String ahead = text.substring(start, Math.min(text.length(), start + LONGEST_ENTITY));
            end = Math.max(end, start + ahead.indexOf(';') + 1);
        } else if (isFlagHalf(first) && end < text.length() && isFlagHalf(text.codePointAt(end))) {
            end += 2;
        }
        while (end <= limit
                && end < text.length()
                && (joinsPrevious(text.codePointAt(end)) || text.charAt(end - 1) == ZERO_WIDTH_JOINER)) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** A country's flag is two letters from this range. */
    private static boolean isFlagHalf(int codePoint) {
        return codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
    }

    private static boolean joinsPrevious(int codePoint) {
        int type = Character.getType(codePoint);
        boolean isSkinTone = codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
        return codePoint == ZERO_WIDTH_JOINER
                || isSkinTone
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}
