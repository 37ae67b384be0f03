package dev.jsx4j.slack.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the start of one line by columns, as CommonMark does: a tab reaches the next multiple of four. */
final class LineCursor {
    private static final int TAB_STOP = 4;

    private final String text;
    final int start;
    final int end;

    /** The next character that is no space or tab, or {@link #end}. */
    private int next;

    private int nextColumn;

    /** How many columns have been taken. It may lie inside a tab. */
    private int taken;

    LineCursor(String text, int start) {
        this.text = text;
        this.start = start;
        this.end = endOfLine(text, start);
        this.next = start;
        skipSpaces();
    }

    static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** Returns where the line after the one that holds {@code from} starts. After the last line, that is past the text. */
    static int startOfNextLine(String text, int from) {
        int end = endOfLine(text, from);
        return end + (text.startsWith("\r\n", end) ? 2 : 1);
    }

    /** Returns the position of the next character that is no space or tab. */
    int position() {
        return next;
    }

    /** Returns how many columns of white space lie before that character. */
    int indent() {
        return nextColumn - taken;
    }

    boolean isBlank() {
        return next == end;
    }

    boolean startsWith(char c) {
        return next < end && text.charAt(next) == c;
    }

    /** Returns a matcher for the rest of the line, after its indent. */
    Matcher rest(Pattern pattern) {
        return pattern.matcher(text).region(next, end);
    }

    /** Takes up to so many columns of the indent. */
    void takeIndent(int columns) {
        taken += Math.min(columns, indent());
    }

    /** Takes the indent and a marker such as {@code >} or {@code 12.} that follows it. */
    void takeMarker(int length) {
        next += length;
        nextColumn += length;
        taken = nextColumn;
        skipSpaces();
    }

    private void skipSpaces() {
        while (startsWith(' ') || startsWith('\t')) {
            nextColumn += startsWith(' ') ? 1 : TAB_STOP - nextColumn % TAB_STOP;
            next++;
        }
    }
}
