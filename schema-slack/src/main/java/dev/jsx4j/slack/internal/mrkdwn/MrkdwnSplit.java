package dev.jsx4j.slack.internal.mrkdwn;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.TextCut;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Splits long mrkdwn into pieces that each read as they did in the whole. A reference stays whole. Markers that are open
 * at a cut are closed there and opened again, so {@code *a b*} may become {@code *a* } and {@code *b*}.
 */
public final class MrkdwnSplit {
    private static final String QUOTE = "&gt;";

    /** Room for closing all that can be open at once: three styles and a fence. */
    private static final int CLOSERS = 6;

    /** Where a reference or a pair of markers stands. A reference has an empty marker. */
    private record Range(int start, int end, String marker, NavigableMap<Integer, Range> inner) {}

    private final String text;
    private final NavigableMap<Integer, Range> ranges;

    private MrkdwnSplit(String text, List<MrkdwnSpan> spans) {
        this.text = text;
        this.ranges = ranges(spans, 0);
    }

    /** Returns pieces of at most {@code max} code points, but for a reference that alone is longer. */
    public static List<String> split(String text, int max, boolean readsMarkers) {
        MrkdwnSplit split =
                new MrkdwnSplit(text, readsMarkers ? MrkdwnParser.parse(text) : MrkdwnParser.parseWithoutMarkers(text));
        List<String> pieces = new ArrayList<>();
        String quote = "";
        int from = 0;
        while (from < text.length()) {
            String opening = quote + split.markersOpenAt(from);
            int to = split.nextCut(from, max - opening.length());
            String body = opening + text.substring(from, to);
            String closing =
                    new StringBuilder(split.markersOpenAt(to)).reverse().toString();
            // A closing marker must hug its text, but code keeps its spaces.
            int end = closing.startsWith("`")
                    ? body.length()
                    : body.stripTrailing().length();
            pieces.add(body.substring(0, end) + closing + body.substring(end));
            quote = readsMarkers && !closing.startsWith(MrkdwnSyntax.FENCE) ? split.quoteSignAfter(body, to) : "";
            from = to;
        }
        return pieces;
    }

    private int nextCut(int from, int room) {
        if (TextCut.furthestEnd(text, from, room, true) == text.length()) {
            return text.length();
        }
        int to = TextCut.bestBreak(text, from, TextCut.furthestEnd(text, from, room - CLOSERS, true));
        int earlier = to;
        // At the edge of a piece, a marker that was inside a word would begin to work, and an opener needs text after
        // it.
        while (earlier > from && isBadCut(earlier)) {
            earlier--;
        }
        to = earlier > from ? earlier : to;
        for (Range range : rangesAround(to)) {
            if (range.marker.isEmpty()) {
                return range.start > from ? range.start : range.end;
            }
        }
        return to;
    }

    private boolean isBadCut(int at) {
        char before = text.charAt(at - 1);
        char after = text.charAt(at);
        boolean inPair = !rangesAround(at).isEmpty();
        if (Character.isWhitespace(before) && !inPair) {
            return false;
        }
        boolean inCode = markersOpenAt(at).endsWith("`");
        return MrkdwnSyntax.markerKind(before) >= 0
                || MrkdwnSyntax.markerKind(after) >= 0
                || (inPair && !inCode && Character.isWhitespace(after))
                || Character.isLowSurrogate(after)
                || isInEntity(at);
    }

    private boolean isInEntity(int at) {
        String before = text.substring(Math.max(0, at - "&amp".length()), at);
        return before.lastIndexOf('&') > before.lastIndexOf(';');
    }

    /** Returns what the next piece must start with, so that a line cut in two is quoted in both halves or in neither. */
    private String quoteSignAfter(String body, int cut) {
        if (body.endsWith("\n")) {
            return "";
        } else if (body.startsWith(QUOTE, body.lastIndexOf('\n') + 1)) {
            return QUOTE + " ";
        }
        return text.startsWith(QUOTE, cut) ? String.valueOf(MrkdwnSyntax.SOFT_HYPHEN) : "";
    }

    private String markersOpenAt(int at) {
        return rangesAround(at).stream().map(Range::marker).collect(Collectors.joining());
    }

    /** Returns the ranges that a cut would go through, outermost first. */
    private List<Range> rangesAround(int at) {
        List<Range> around = new ArrayList<>();
        Map.Entry<Integer, Range> last = ranges.lowerEntry(at);
        while (last != null && last.getValue().end > at) {
            around.add(last.getValue());
            last = last.getValue().inner.lowerEntry(at);
        }
        return around;
    }

    private static NavigableMap<Integer, Range> ranges(List<MrkdwnSpan> spans, int offset) {
        NavigableMap<Integer, Range> ranges = new TreeMap<>();
        int start = offset;
        for (MrkdwnSpan span : spans) {
            int end = start + span.source().length();
            if (span instanceof MrkdwnSpan.Marked marked) {
                ranges.put(
                        start,
                        new Range(
                                start,
                                end,
                                marked.marker(),
                                ranges(marked.content(), start + marked.marker().length())));
            } else if (span instanceof MrkdwnSpan.Reference) {
                ranges.put(start, new Range(start, end, "", Collections.emptyNavigableMap()));
            }
            start = end;
        }
        return ranges;
    }
}
