package dev.jsx4j.nativeui.internal.text;

import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextLayout;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Breaks text into lines, and cuts the last one short if there would be too many. */
final class LineBreaker {
    /** No line shows more of a text that is cut than this, which bounds the search for the cut. */
    private static final int LONGEST_CUT_LINE = 4096;

    private final StyledText text;
    private final float width;
    private final int maxLines;
    private final List<Line> lines = new ArrayList<>();

    private LineBreaker(StyledText text, float width, int maxLines) {
        this.text = text;
        this.width = width;
        this.maxLines = maxLines;
    }

    static List<Line> lines(StyledText text, float width, int maxLines, String ellipsizeMode) {
        LineBreaker breaker = new LineBreaker(text, width, maxLines);
        List<Line> lines = breaker.lines;
        for (int start = 0; start <= text.length() && lines.size() < maxLines; start = text.lineEnd(start) + 1) {
            breaker.wrap(start, text.lineEnd(start));
        }
        Extent last = lines.get(lines.size() - 1).extent();
        if (last.end() < text.length()) {
            lines.set(lines.size() - 1, breaker.cut(last.start(), ellipsizeMode));
        }
        return lines;
    }

    private void wrap(int start, int end) {
        Line whole = line(Extent.whole(start, end));
        if (whole.layout().getVisibleAdvance() <= width || start == end) {
            lines.add(whole);
            return;
        }
        LineBreakMeasurer measurer = new LineBreakMeasurer(
                text.slice(whole.extent()).getIterator(),
                BreakIterator.getLineInstance(Locale.ROOT),
                StyledText.METRICS);
        while (start + measurer.getPosition() < end && lines.size() < maxLines) {
            int from = start + measurer.getPosition();
            TextLayout layout = nextLine(measurer);
            int to = start + measurer.getPosition();
            lines.add(new Line(Extent.whole(from, to), layout, to < end));
        }
    }

    /** Some JDKs leave letter spacing out when they choose a break, so a line that is too long is tried with less room. */
    private TextLayout nextLine(LineBreakMeasurer measurer) {
        int position = measurer.getPosition();
        float room = width;
        TextLayout layout = measurer.nextLayout(room);
        while (layout.getVisibleAdvance() > width + 0.5f && layout.getCharacterCount() > 2 && room >= 1) {
            room *= 0.95f;
            measurer.setPosition(position);
            layout = measurer.nextLayout(room);
        }
        return layout;
    }

    /** Returns the line from {@code start} that keeps as many characters as fit. */
    private Line cut(int start, String mode) {
        int end = text.lineEnd(start);
        int fits = 0;
        int tooMany = Math.min(end - start, LONGEST_CUT_LINE) + 1;
        while (tooMany - fits > 1) {
            int kept = (fits + tooMany) / 2;
            if (line(keep(kept, start, end, mode)).width() <= width) {
                fits = kept;
            } else {
                tooMany = kept;
            }
        }
        // If the whole line fits, what is hidden comes after it.
        return line(keep(fits, start, end, fits == end - start && !mode.equals("clip") ? "tail" : mode));
    }

    private Extent keep(int count, int start, int end, String mode) {
        int atEnd = mode.equals("head") ? count : mode.equals("middle") ? count / 2 : 0;
        int cutStart = Math.max(start, text.whole(start + count - atEnd));
        return mode.equals("clip")
                ? Extent.whole(start, cutStart)
                : new Extent(start, cutStart, Math.max(cutStart, text.whole(end - atEnd)), end, true);
    }

    private Line line(Extent extent) {
        return new Line(extent, new TextLayout(text.slice(extent).getIterator(), StyledText.METRICS), false);
    }
}
