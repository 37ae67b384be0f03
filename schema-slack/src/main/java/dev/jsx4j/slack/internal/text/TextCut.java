package dev.jsx4j.slack.internal.text;

/** Shortens a text that is longer than {@code max} code points, and ends it with an ellipsis. */
public final class TextCut {
    public static final String ELLIPSIS = "…";
    private static final int ZERO_WIDTH_JOINER = 0x200d;
    private static final int LONGEST_ENTITY = "&amp;".length();

    private TextCut() {}

    public static String plain(String text, int max) {
        return head(text, max - 1, false) + ELLIPSIS;
    }

    /** Returns the longest start that fits and splits no character as people see it, emoji name, or entity. */
    public static String head(String text, int room, boolean hasEntities) {
        int limit = text.offsetByCodePoints(0, room);
        int end = 0;
        while (end < limit) {
            int next = endOfUnit(text, end, hasEntities);
            if (next > limit) {
                break;
            }
            end = next;
        }
        return text.substring(0, end).stripTrailing();
    }

    private static int endOfUnit(String text, int start, boolean hasEntities) {
        int first = text.codePointAt(start);
        int end = Math.max(start + Character.charCount(first), MrkdwnSyntax.endOfEmoji(text, start));
        if (hasEntities && first == '&') {
            String ahead = text.substring(start, Math.min(text.length(), start + LONGEST_ENTITY));
            end = Math.max(end, start + ahead.indexOf(';') + 1);
        } else if (isFlagHalf(first) && end < text.length() && isFlagHalf(text.codePointAt(end))) {
            end += 2;
        }
        while (end < text.length()
                && (joinsPrevious(text.codePointAt(end)) || text.charAt(end - 1) == ZERO_WIDTH_JOINER)) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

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
