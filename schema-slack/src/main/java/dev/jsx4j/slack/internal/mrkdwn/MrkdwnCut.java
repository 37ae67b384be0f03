package dev.jsx4j.slack.internal.mrkdwn;

import static dev.jsx4j.slack.internal.text.TextCut.ELLIPSIS;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.TextCut;
import java.util.List;

/** Shortens mrkdwn. An entity or a reference goes whole or not at all, and markers that are open at the cut are closed. */
public final class MrkdwnCut {
    private MrkdwnCut() {}

    /** Returns at most {@code max} code points of a longer text, with an ellipsis where it was cut. */
    public static String truncate(String text, int max, boolean readsMarkers) {
        return spans(readsMarkers ? MrkdwnParser.parse(text) : MrkdwnParser.parseWithoutMarkers(text), max - 1);
    }

    private static String spans(List<MrkdwnSpan> spans, int room) {
        StringBuilder kept = new StringBuilder();
        int left = room;
        for (MrkdwnSpan span : spans) {
            int length = TextCut.length(span.source());
            if (length > left) {
                return kept + startOf(span, left);
            }
            kept.append(span.source());
            left -= length;
        }
        return kept + ELLIPSIS;
    }

    private static String startOf(MrkdwnSpan span, int room) {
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
