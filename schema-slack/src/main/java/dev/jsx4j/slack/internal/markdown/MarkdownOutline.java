package dev.jsx4j.slack.internal.markdown;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where the paragraphs and the code of a Markdown text are. That is all that escaping and cutting need to know. */
final class MarkdownOutline {
    /** The lengths of the runs of backticks that pair with none. A new run of such a length could pair with them. */
    final Set<Integer> unpairedLengths = new HashSet<>();

    private final String text;
    private final NavigableMap<Integer, InlineStretch> paragraphs = new TreeMap<>();
    private final NavigableMap<Integer, CodeRange> code = new TreeMap<>();

    MarkdownOutline(String text) {
        this.text = text;
        BlockScanner blocks = new BlockScanner(text);
        blocks.code.forEach(range -> code.put(range.start(), range));
        for (InlineStretch paragraph : blocks.paragraphs) {
            paragraphs.put(paragraph.start(), paragraph);
            // In a table, a span cannot reach into the next row.
            int start = paragraph.start();
            while (start < paragraph.end() && !paragraph.isUncertain()) {
                int end = paragraph.hasTable() ? LineCursor.endOfLine(text, start) : paragraph.end();
                findSpans(start, end);
                start = end + 1;
            }
        }
    }

    Collection<InlineStretch> paragraphs() {
        return paragraphs.values();
    }

    Collection<CodeRange> code() {
        return code.values();
    }

    /** Returns the code that holds the character at a position, its fences included, or null. */
    @Nullable
    CodeRange codeAt(int position) {
        Map.Entry<Integer, CodeRange> last = code.floorEntry(position);
        return last != null && position < last.getValue().end() ? last.getValue() : null;
    }

    /** Returns the paragraph that holds the character at a position, or null. */
    @Nullable
    InlineStretch paragraphAt(int position) {
        Map.Entry<Integer, InlineStretch> last = paragraphs.floorEntry(position);
        return last != null && position < last.getValue().end() ? last.getValue() : null;
    }

    /** Returns the end of the run of like characters that starts at {@code start}. */
    static int endOfRun(CharSequence text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == text.charAt(start)) {
            end++;
        }
        return end;
    }

    /** A run of backticks opens a span, unless a backslash escapes it, and the next run of the same length closes it. */
    private void findSpans(int start, int end) {
        Set<Integer> withoutCloser = new HashSet<>();
        int at = start;
        while (at < end) {
            if (text.charAt(at) != '`') {
                at += text.charAt(at) == '\\' ? 2 : 1;
                continue;
            }
            int length = endOfRun(text, at) - at;
            int spanEnd = withoutCloser.contains(length) ? -1 : endOfCloser(at + length, end, length);
            if (spanEnd < 0) {
                withoutCloser.add(length);
                at += length;
            } else {
                code.put(at, CodeRange.span(at, length, spanEnd));
                at = spanEnd;
            }
        }
        unpairedLengths.addAll(withoutCloser);
    }

    private int endOfCloser(int from, int end, int length) {
        int at = from;
        while (at < end) {
            int runEnd = text.charAt(at) == '`' ? endOfRun(text, at) : at + 1;
            if (text.charAt(at) == '`' && runEnd - at == length) {
                return runEnd;
            }
            at = runEnd;
        }
        return -1;
    }
}
