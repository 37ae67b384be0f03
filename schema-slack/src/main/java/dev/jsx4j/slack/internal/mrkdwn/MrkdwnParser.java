package dev.jsx4j.slack.internal.mrkdwn;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.ArrayList;
import java.util.List;

/** Reads mrkdwn about as Slack does, which publishes no grammar. Any text parses, and no character is lost. */
public final class MrkdwnParser {
    private final String text;
    private final boolean readsMarkers;
    private final List<MrkdwnSpan> spans = new ArrayList<>();

    /** For each marker, the end of the last line in which no closer was found. Not searching there again keeps parsing linear. */
    private final int[] unclosedUntil = new int[MrkdwnSyntax.MARKERS.length()];

    private MrkdwnParser(String text, boolean readsMarkers) {
        this.text = text;
        this.readsMarkers = readsMarkers;
    }

    public static List<MrkdwnSpan> parse(String mrkdwn) {
        return new MrkdwnParser(mrkdwn, true).spans();
    }

    /** Reads references alone, as Slack does in code and in an attachment's title. */
    public static List<MrkdwnSpan> parseWithoutMarkers(String mrkdwn) {
        return new MrkdwnParser(mrkdwn, false).spans();
    }

    private List<MrkdwnSpan> spans() {
        int textStart = 0;
        int at = 0;
        while (at < text.length()) {
            int end = Math.max(endOfReference(at), readsMarkers ? endOfMarked(at) : at);
            if (end == at) {
                at = Math.max(at + 1, MrkdwnSyntax.endOfEmoji(text, at));
            } else {
                addText(textStart, at);
                spans.add(span(text.substring(at, end)));
                textStart = end;
                at = end;
            }
        }
        addText(textStart, text.length());
        return spans;
    }

    private void addText(int start, int end) {
        if (start < end) {
            spans.add(new MrkdwnSpan.Text(text.substring(start, end)));
        }
    }

    private static MrkdwnSpan span(String source) {
        if (source.startsWith("<")) {
            return new MrkdwnSpan.Reference(source);
        }
        String marker = source.startsWith(MrkdwnSyntax.FENCE) ? MrkdwnSyntax.FENCE : source.substring(0, 1);
        String content = source.substring(marker.length(), source.length() - marker.length());
        return new MrkdwnSpan.Marked(source, marker, new MrkdwnParser(content, !marker.startsWith("`")).spans());
    }

    private int endOfReference(int start) {
        if (text.charAt(start) == '<') {
            for (int at = start + 1; at < text.length() && text.charAt(at) != '<'; at++) {
                if (text.charAt(at) == '>') {
                    return at > start + 1 ? at + 1 : start;
                }
            }
        }
        return start;
    }

    private int endOfMarked(int start) {
        if (text.startsWith(MrkdwnSyntax.FENCE, start)) {
            int closer = text.indexOf(MrkdwnSyntax.FENCE, start + MrkdwnSyntax.FENCE.length());
            return closer < 0 ? start : closer + MrkdwnSyntax.FENCE.length();
        }
        char marker = text.charAt(start);
        int kind = MrkdwnSyntax.MARKERS.indexOf(marker);
        if (kind < 0 || start < unclosedUntil[kind] || !opens(start, marker)) {
            return start;
        }
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            if (text.charAt(at) == marker && closes(at, marker)) {
                return at + 1;
            }
            at = Math.max(at + 1, Math.max(endOfReference(at), MrkdwnSyntax.endOfEmoji(text, at)));
        }
        unclosedUntil[kind] = at;
        return start;
    }

    private boolean opens(int at, char marker) {
        return !isWordOr(marker, at - 1)
                && at + 1 < text.length()
                && text.charAt(at + 1) != marker
                && !Character.isWhitespace(text.charAt(at + 1));
    }

    private boolean closes(int at, char marker) {
        return !isWordOr(marker, at + 1) && !Character.isWhitespace(text.charAt(at - 1));
    }

    private boolean isWordOr(char marker, int at) {
        return MrkdwnSyntax.isWord(text, at) || (at >= 0 && at < text.length() && text.charAt(at) == marker);
    }
}
