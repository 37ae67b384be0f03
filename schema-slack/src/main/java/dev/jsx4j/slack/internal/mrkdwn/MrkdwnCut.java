package dev.jsx4j.slack.internal.mrkdwn;

import static dev.jsx4j.slack.internal.text.TextCut.ELLIPSIS;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.TextCut;
import java.util.List;

/** Shortens mrkdwn. */
public final class MrkdwnCut {
    private MrkdwnCut() {}

    public static String cut(String text, int max) {
        return spans(MrkdwnParser.parse(text), max - 1);
    }

    private static String spans(List<MrkdwnSpan> spans, int room) {
        StringBuilder kept = new StringBuilder();
        int left = room;
        for (MrkdwnSpan span : spans) {
            int length = span.source().codePointCount(0, span.source().length());
            if (length > left) {
                return kept + start(span, left);
            }
            kept.append(span.source());
            left -= length;
        }
        return kept + ELLIPSIS;
    }

    private static String start(MrkdwnSpan span, int room) {
        if (span instanceof MrkdwnSpan.Marked marked
                && room > 2 * marked.marker().length()) {
            String content = spans(marked.content(), room - 2 * marked.marker().length());
            return content.equals(ELLIPSIS) ? ELLIPSIS : marked.marker() + content + marked.marker();
        } else if (span instanceof MrkdwnSpan.Text text) {
            String head = TextCut.head(text.source(), room, true);
            // A marker that was inside a word would now close one.
            int end = head.length();
            while (end > 0 && MrkdwnSyntax.markerKind(head.charAt(end - 1)) >= 0) {
                end--;
            }
            return head.substring(0, end) + ELLIPSIS;
        }
        return ELLIPSIS;
    }
}
