package dev.jsx4j.slack.internal.markdown;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells roughly where emphasis, code spans and links are open in a paragraph. It only makes cuts look better, so it need
 * not be exact.
 */
final class OpenMarkup {
    private OpenMarkup() {}

    /** Returns the length of the longest start of the text in which every construct that opens also closes. */
    static int lastClosedPoint(String text) {
        Set<String> open = new HashSet<>();
        int closed = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + (c == '\\' ? 2 : 1);
            if (MrkdwnSyntax.MARKERS.indexOf(c) >= 0) {
                while (end < text.length() && text.charAt(end) == c) {
                    end++;
                }
                toggle(open, text, at, end);
            } else if (!isInCode(open)) {
                track(open, text, at);
            }
            closed = open.isEmpty() && end <= text.length() ? end : closed;
            at = end;
        }
        return closed;
    }

    private static void toggle(Set<String> open, String text, int start, int end) {
        String marker = text.substring(start, end);
        if (marker.startsWith("_") && MrkdwnSyntax.isWord(text, start - 1) && MrkdwnSyntax.isWord(text, end)) {
            return;
        }
        boolean hugsText = end == text.length() || !Character.isWhitespace(text.charAt(end));
        boolean isCode = marker.startsWith("`");
        if ((isCode || !isInCode(open)) && !open.remove(marker) && (isCode || hugsText)) {
            open.add(marker);
        }
    }

    private static void track(Set<String> open, String text, int at) {
        char c = text.charAt(at);
        if (c == '[') {
            open.add("[");
        } else if (c == ']' && at + 1 < text.length() && open.remove("[") && text.charAt(at + 1) == '(') {
            open.add("(");
        } else if (c == ')') {
            open.remove("(");
        } else if (c == '<' && at + 1 < text.length() && !Character.isWhitespace(text.charAt(at + 1))) {
            open.add("<");
        } else if (c == '>') {
            open.remove("<");
        } else if (text.startsWith("\n\n", at)) {
            open.clear();
        }
    }

    private static boolean isInCode(Set<String> open) {
        return open.contains("`") || open.contains("``") || open.contains(MrkdwnSyntax.FENCE);
    }
}
