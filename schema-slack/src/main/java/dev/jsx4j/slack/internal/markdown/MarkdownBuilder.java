package dev.jsx4j.slack.internal.markdown;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a Markdown text together from literals, which are the author's Markdown, and data.
 *
 * <p>What becomes of data depends on where the literals put it. In the author's code it stays as it is, and the fence
 * grows if the data could close it. Elsewhere it is escaped, or in formatted text is Markdown itself. In the end {@link
 * MarkdownGuard} goes over all of it.
 */
public final class MarkdownBuilder {
    /** Stands for a piece of data while the literals are read. */
    private static final char PLACEHOLDER = 'x';

    private static final Pattern STARTS_WITH_FENCE = Pattern.compile("```|~~~");
    private static final Pattern ENDS_WITH_FENCE = Pattern.compile("(?:\\A|\n)(?:`{3,}+|~{3,}+)(\\w*+\n)?\\z");
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n]");

    private final boolean isFormatted;

    /** The literals, with a {@link #PLACEHOLDER} for each piece of data. */
    private final StringBuilder skeleton = new StringBuilder();

    /** The pieces of data, by the positions of their placeholders. */
    private final NavigableMap<Integer, StringBuilder> pieces = new TreeMap<>();

    private int length;

    private final StringBuilder out = new StringBuilder();
    private final BitSet dataInOut = new BitSet();

    /** Takes whether data outside code keeps its own formatting. */
    public MarkdownBuilder(boolean isFormatted) {
        this.isFormatted = isFormatted;
    }

    /** Returns how many chars have been added. */
    public int length() {
        return length;
    }

    public void add(String text, boolean literal) {
        length += text.length();
        Map.Entry<Integer, StringBuilder> last = pieces.lastEntry();
        if (literal) {
            skeleton.append(text);
        } else if (last != null && continuesPiece(last.getKey())) {
            last.getValue()
                    .append(skeleton, last.getKey() + 1, skeleton.length())
                    .append(text);
            skeleton.setLength(last.getKey() + 1);
        } else if (!text.isEmpty()) {
            pieces.put(skeleton.length(), new StringBuilder(text));
            skeleton.append(PLACEHOLDER);
        }
    }

    /** Formatted data that comes line by line is one text, in which a fence may run over several lines. */
    private boolean continuesPiece(int placeholder) {
        for (int at = placeholder + 1; at < skeleton.length(); at++) {
            if (!isFormatted || skeleton.charAt(at) != '\n') {
                return false;
            }
        }
        return true;
    }

    /** Returns the text. Call it once. */
    public String build() {
        if (pieces.isEmpty()) {
            return skeleton.toString();
        }
        putFencesOnOwnLines();
        MarkdownOutline outline = new MarkdownOutline(skeleton.toString());
        int done = 0;
        for (int placeholder : pieces.keySet()) {
            if (placeholder >= done) {
                CodeRange code = outline.codeAt(placeholder);
                out.append(skeleton, done, code == null ? placeholder : code.start());
                done = code == null ? placeholder + 1 : code.end();
                if (code == null) {
                    addProse(placeholder);
                } else {
                    addCode(code, outline.unpairedLengths);
                }
            }
        }
        return MarkdownGuard.guard(out.append(skeleton, done, skeleton.length()).toString(), dataInOut);
    }

    /** Authors often write a fence as in mrkdwn, right next to the data. In Markdown it needs a line to itself. */
    private void putFencesOnOwnLines() {
        String old = skeleton.toString();
        Map<Integer, StringBuilder> oldPieces = new TreeMap<>(pieces);
        skeleton.setLength(0);
        pieces.clear();
        int copied = 0;
        for (Map.Entry<Integer, StringBuilder> piece : oldPieces.entrySet()) {
            StringBuilder data = piece.getValue();
            String before = old.substring(copied, piece.getKey());
            Matcher opener = ENDS_WITH_FENCE.matcher(before);
            boolean followsFence = opener.find() && (opener.group(1) != null || data.indexOf("\n") >= 0);
            skeleton.append(before).append(followsFence && opener.group(1) == null ? "\n" : "");
            pieces.put(skeleton.length(), data);
            skeleton.append(PLACEHOLDER);
            copied = piece.getKey() + 1;

            boolean endsLine = data.charAt(data.length() - 1) == '\n';
            if ((followsFence || endsLine)
                    && STARTS_WITH_FENCE
                            .matcher(old)
                            .region(copied, old.length())
                            .lookingAt()) {
                data.setLength(data.length() - (endsLine ? 1 : 0));
                skeleton.append('\n');
            }
        }
        skeleton.append(old, copied, old.length());
    }

    private void addProse(int placeholder) {
        String data = String.valueOf(pieces.get(placeholder));
        int start = out.length();
        if (isFormatted) {
            boolean isInLine = start > 0 && out.charAt(start - 1) != '\n';
            out.append(
                    isInLine
                                    && data.contains("\n")
                                    && STARTS_WITH_FENCE.matcher(data).lookingAt()
                            ? "\n"
                            : "");
            out.append(data);
            if (placeholder + 1 < skeleton.length()) {
                endLastFence(data, skeleton.charAt(placeholder + 1) == '\n');
            }
        } else {
            MarkdownEscapes.appendData(out, data);
        }
        dataInOut.set(start, out.length());
    }

    /** Keeps the author's next words out of a fence that data ends with, as an answer that broke off may. */
    private void endLastFence(String data, boolean lineBreakFollows) {
        CodeRange last = new MarkdownOutline(data).codeAt(data.stripTrailing().length() - 1);
        if (last != null && last.type() == CodeRange.Type.FENCE) {
            if (!last.isClosed()) {
                out.append(data.endsWith("\n") ? "" : "\n")
                        .append(last.linePrefix())
                        .append(data, last.start(), last.contentStart());
            }
            out.append(lineBreakFollows || out.charAt(out.length() - 1) == '\n' ? "" : "\n");
        }
    }

    private void addCode(CodeRange code, Set<Integer> unpairedLengths) {
        StringBuilder content = new StringBuilder();
        BitSet data = new BitSet();
        boolean isOneLine = true;
        for (int at = code.contentStart(); at < code.closerStart(); at++) {
            StringBuilder piece = pieces.get(at);
            int start = content.length();
            if (piece == null) {
                content.append(skeleton.charAt(at));
                isOneLine &= skeleton.charAt(at) != '\n' && skeleton.charAt(at) != '\r';
            } else {
                data.set(
                        start,
                        content.append(inCode(piece.toString(), code, isOneLine))
                                .length());
            }
        }
        char marker = skeleton.charAt(code.start());
        boolean isSpan = code.type() == CodeRange.Type.SPAN;
        int runLength = code.runLength() == 0 ? 0 : Math.max(code.runLength(), longestRun(content, marker) + 1);
        while (isSpan && runLength > code.runLength() && unpairedLengths.contains(runLength)) {
            runLength++;
        }
        // Markdown drops one space at each end of a span, so that a span can start or end with a backtick.
        boolean needsPadding = isSpan
                && !content.isEmpty()
                && (content.charAt(0) == '`' || content.charAt(content.length() - 1) == '`');
        String padding = needsPadding ? " " : "";
        String run = String.valueOf(marker).repeat(runLength);

        int offset = out.append(run).append(padding).length();
        data.stream().forEach(at -> dataInOut.set(offset + at));
        out.append(content).append(padding).append(code.isClosed() ? run : "");
    }

    /** Returns data with the line breaks that keep it inside the code. */
    private static String inCode(String data, CodeRange code, boolean isOnFirstLine) {
        if (code.type() == CodeRange.Type.SPAN) {
            // A line break shows as a space in a span, and a blank line would end it.
            return LINE_BREAK.matcher(data).replaceAll(" ");
        } else if (code.type() == CodeRange.Type.FENCE && isOnFirstLine) {
            // It names the language, which a backtick would turn into a span.
            return LINE_BREAK.matcher(data).replaceAll(" ").replace('`', MrkdwnSyntax.lookAlike('`'));
        }
        return LINE_BREAK.matcher(data).replaceAll("$0" + code.linePrefix());
    }

    private static int longestRun(CharSequence text, char marker) {
        int longest = 0;
        for (int at = 0; at < text.length(); at = MarkdownOutline.endOfRun(text, at)) {
            longest = text.charAt(at) == marker ? Math.max(longest, MarkdownOutline.endOfRun(text, at) - at) : longest;
        }
        return longest;
    }
}
