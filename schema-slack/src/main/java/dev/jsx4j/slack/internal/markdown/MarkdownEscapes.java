package dev.jsx4j.slack.internal.markdown;

import dev.jsx4j.slack.internal.text.CharClasses;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.TextCut;
import java.util.HashSet;
import java.util.Set;

/** Standard Markdown, which unlike mrkdwn has an escape. */
public final class MarkdownEscapes {
    private MarkdownEscapes() {}

    /** Appends text so that Markdown shows it as it is. URLs, emoji names and snake_case are left alone. */
    public static void appendData(StringBuilder out, String text) {
        int nameEnd = 0;
        // Where a line starts with nothing but digits and spaces, the next sign could make it a heading or a list.
        boolean atLineStart = out.isEmpty() || !MrkdwnSyntax.isWord(out, out.length() - 1);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i >= nameEnd) {
                nameEnd = Math.max(MrkdwnSyntax.endOfUrl(text, i), MrkdwnSyntax.endOfEmoji(text, i));
            }
            if (CharClasses.is(c, CharClasses.ENTITY) && i >= nameEnd) {
                out.append(MrkdwnSyntax.entity(c));
            } else if (isSyntax(text, i, i < nameEnd) || (atLineStart && startsBlock(text, i))) {
                out.append('\\').append(c);
            } else {
                out.append(c);
            }
            atLineStart = c == '\n' || c == '\r' || (atLineStart && (c == ' ' || c == '\t' || Character.isDigit(c)));
        }
    }

    /** Shortens a text where no emphasis, code or link is open. */
    public static String cut(String text, int max) {
        String head = TextCut.head(text, max - 1, true);
        return head.substring(0, lastClosedPoint(head)) + TextCut.ELLIPSIS;
    }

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

    private static boolean isSyntax(String text, int at, boolean inName) {
        return switch (text.charAt(at)) {
            case '\\', '`', '*', '[', ']', '|' -> true;
            case '~' -> !inName;
            case '_' -> !inName && !(MrkdwnSyntax.isWord(text, at - 1) && MrkdwnSyntax.isWord(text, at + 1));
            default -> false;
        };
    }

    private static boolean startsBlock(String text, int at) {
        return "#-+=.)".indexOf(text.charAt(at)) >= 0 && !MrkdwnSyntax.isWord(text, at + 1);
    }
}
