package dev.jsx4j.slack.internal.markdown;

import dev.jsx4j.slack.internal.text.CharClasses;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;

/** Escapes data for standard Markdown, which unlike mrkdwn has an escape. */
final class MarkdownEscapes {
    private MarkdownEscapes() {}

    /** Appends text so that Markdown shows it as it is. URLs, emoji names and snake_case are left alone. */
    static void appendData(StringBuilder out, String text) {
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
