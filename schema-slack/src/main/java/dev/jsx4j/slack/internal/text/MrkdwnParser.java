package dev.jsx4j.slack.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Reads mrkdwn about as Slack does, which publishes no grammar. Any text parses, and no character is lost. */
public final class MrkdwnParser {
    private final String text;
    private final boolean readsMarkers;
    private final List<Span> spans = new ArrayList<>();

    /** For each marker, where a search for a closing one last failed. It keeps parsing linear. */
    private final int[] unclosedUntil = new int[Syntax.MARKERS.length()];

    private MrkdwnParser(String text, boolean readsMarkers) {
        this.text = text;
        this.readsMarkers = readsMarkers;
    }

    public static List<Span> parse(String mrkdwn) {
        return new MrkdwnParser(mrkdwn, true).spans();
    }

    /** Reads references alone, as Slack does in code and in an attachment's title. */
    public static List<Span> parseWithoutMarkers(String mrkdwn) {
        return new MrkdwnParser(mrkdwn, false).spans();
    }

    private List<Span> spans() {
        int textStart = 0;
        int at = 0;
        while (at < text.length()) {
            int end = Math.max(endOfReference(at), readsMarkers ? endOfMarked(at) : at);
            if (end == at) {
                at = Math.max(at + 1, Syntax.endOfEmoji(text, at));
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
            spans.add(new Span.Text(text.substring(start, end)));
        }
    }

    private static Span span(String source) {
        if (source.startsWith("<")) {
            return new Span.Reference(source);
        }
        String marker = source.startsWith(Syntax.FENCE) ? Syntax.FENCE : source.substring(0, 1);
        String content = source.substring(marker.length(), source.length() - marker.length());
        return new Span.Marked(source, marker, new MrkdwnParser(content, !marker.startsWith("`")).spans());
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
        if (text.startsWith(Syntax.FENCE, start)) {
            int closer = text.indexOf(Syntax.FENCE, start + Syntax.FENCE.length());
            return closer < 0 ? start : closer + Syntax.FENCE.length();
        }
        char marker = text.charAt(start);
        int kind = Syntax.MARKERS.indexOf(marker);
        if (kind < 0 || start < unclosedUntil[kind] || !opens(start, marker)) {
            return start;
        }
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            if (text.charAt(at) == marker && closes(at, marker)) {
                return at + 1;
            }
            at = Math.max(at + 1, Math.max(endOfReference(at), Syntax.endOfEmoji(text, at)));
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
        return Syntax.isWord(text, at) || (at >= 0 && at < text.length() && text.charAt(at) == marker);
    }
}
