package dev.jsx4j.slack.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paragraphs and the blocks of code in Markdown, by CommonMark's rules. It follows quotes and lists only because
 * they decide where code ends: a fence in a list item ends with the item. It knows no HTML, which Slack does not show.
 */
final class BlockScanner {
    private static final int CODE_INDENT = 4;

    /** Deeper nesting is not followed, which keeps the scan linear. */
    private static final int MAX_CONTAINERS = 32;

    private static final Pattern HEADING = Pattern.compile("#{1,6}(?![^ \t])");
    private static final Pattern FENCE = Pattern.compile("`{3,}+(?![^`]*+`)|~{3,}+");
    private static final Pattern CLOSING_FENCE = Pattern.compile("(`++|~++)[ \t]*+");
    private static final Pattern RULE = Pattern.compile("([-*_])(?:[ \t]*+\\1){2,}+[ \t]*+");
    private static final Pattern UNDERLINE = Pattern.compile("(?:=++|-++)[ \t]*+");
    private static final Pattern LIST_MARKER = Pattern.compile("(?:[-+*]|(\\d{1,9})[.)])(?![^ \t])");
    private static final Pattern BLANK_ITEM = Pattern.compile("[^ \t]++[ \t]*+");

    /** The line of dashes under a table's headings. It matches more than any dialect takes, which does no harm. */
    private static final Pattern TABLE_RULE = Pattern.compile("(?=[^-]*+-)(?=[^|:]*+[|:])[-|: \t]++");

    /** A line after a table that one dialect takes for a row, and another for the start of a block. */
    private static final Pattern ROW_OR_BLOCK = Pattern.compile("(?:>|~~~|```|(?:#++|[-+*]|\\d++[.)])[ \t])[^|]*+\\|");

    /** An open quote or list item. The marker of an item is as wide as its content is indented, as {@code "1. "} is. */
    private record Container(String marker) {
        static final Container QUOTE = new Container("> ");

        boolean isQuote() {
            return equals(QUOTE);
        }

        String linePrefix() {
            return isQuote() ? marker : " ".repeat(marker.length());
        }
    }

    final List<InlineStretch> paragraphs = new ArrayList<>();
    final List<CodeRange> code = new ArrayList<>();

    private final String text;
    private final List<Container> containers = new ArrayList<>();

    /** How many of the open containers the current line is in. */
    private int matched;

    /** Whether the innermost container is an item that holds nothing yet. A blank line ends such an item. */
    private boolean inEmptyItem;

    private @Nullable CodeRange fence;
    private int paragraphStart = -1;
    private int tableHead = -1;
    private LineCursor previous;
    private boolean isUncertain;

    BlockScanner(String text) {
        this.text = text;
        this.previous = new LineCursor(text, 0);
        for (int start = 0;
                start < text.length() && !isUncertain;
                start = LineCursor.startOfNextLine(text, previous.end)) {
            LineCursor line = new LineCursor(text, start);
            scan(line);
            previous = line;
        }
        endUnclosedFence(text.length());
        endParagraph();
    }

    private void scan(LineCursor line) {
        matched = 0;
        while (matched < containers.size() && continues(containers.get(matched), line)) {
            matched++;
        }
        inEmptyItem = false;
        if (fence != null && matched == containers.size()) {
            closeFenceIfEnded(fence, line);
            return;
        }
        endUnclosedFence(previous.end);
        if (tableHead >= 0 && line.rest(ROW_OR_BLOCK).lookingAt()) {
            giveUp(line);
        }
        while (!isUncertain && !line.isBlank() && line.indent() < CODE_INDENT && opensContainer(line)) {
            if (containers.size() > MAX_CONTAINERS) {
                giveUp(line);
            }
        }
        if (!isUncertain) {
            scanContent(line);
        }
    }

    private boolean continues(Container container, LineCursor line) {
        if (container.isQuote()) {
            return line.indent() < CODE_INDENT && takesQuoteSign(line);
        } else if (line.isBlank()) {
            return !(inEmptyItem && matched == containers.size() - 1);
        }
        boolean isIndented = line.indent() >= container.marker.length();
        line.takeIndent(isIndented ? container.marker.length() : 0);
        return isIndented;
    }

    private static boolean takesQuoteSign(LineCursor line) {
        boolean isQuoted = line.startsWith('>');
        if (isQuoted) {
            line.takeMarker(1);
            line.takeIndent(1);
        }
        return isQuoted;
    }

    private boolean opensContainer(LineCursor line) {
        if (takesQuoteSign(line)) {
            open(Container.QUOTE);
            return true;
        }
        Matcher marker = line.rest(LIST_MARKER);
        if (!marker.lookingAt() || line.rest(RULE).matches()) {
            return false;
        }
        boolean interrupts = paragraphStart >= 0 && matched == containers.size();
        boolean mayInterrupt =
                !line.rest(BLANK_ITEM).matches() && (marker.group(1) == null || Integer.parseInt(marker.group(1)) == 1);
        if (interrupts && (mayInterrupt ? line.rest(TABLE_RULE).matches() : tableHead >= 0)) {
            // A table and a paragraph differ in which lists may interrupt them.
            giveUp(line);
            return false;
        } else if (interrupts && !mayInterrupt) {
            return false;
        }
        String indent = " ".repeat(line.indent());
        line.takeMarker(marker.group().length());
        int spaces = line.isBlank() || line.indent() > CODE_INDENT ? 1 : line.indent();
        line.takeIndent(spaces);
        open(new Container(indent + marker.group() + " ".repeat(spaces)));
        inEmptyItem = line.isBlank();
        return true;
    }

    private void open(Container container) {
        endOpenBlocks();
        containers.add(container);
        matched++;
    }

    private void scanContent(LineCursor line) {
        Matcher opener = line.rest(FENCE);
        boolean mayStartBlock = line.indent() < CODE_INDENT;
        if (line.isBlank() || (mayStartBlock && line.rest(RULE).matches())) {
            endOpenBlocks();
        } else if (mayStartBlock && opener.lookingAt()) {
            endOpenBlocks();
            fence = range(CodeRange.Type.FENCE, line, opener.group().length(), line.indent());
        } else if (mayStartBlock && line.rest(HEADING).lookingAt()) {
            endOpenBlocks();
            paragraphs.add(new InlineStretch(line.position(), line.end, -1, false));
        } else if (paragraphStart >= 0) {
            continueParagraph(line);
        } else {
            endOpenBlocks();
            if (mayStartBlock) {
                paragraphStart = line.position();
            } else {
                code.add(range(CodeRange.Type.INDENTED, line, 0, CODE_INDENT));
            }
        }
    }

    private void continueParagraph(LineCursor line) {
        // A paragraph goes on even where a line lacks its container's prefix, or is indented like code. A table does
        // not.
        boolean isRegular = matched == containers.size() && line.indent() < CODE_INDENT;
        boolean isUnderline = isRegular && line.rest(UNDERLINE).matches();
        // An underline makes no heading of a table, or of a link's definition.
        if (tableHead >= 0 ? isUnderline || !isRegular : isUnderline && text.charAt(paragraphStart) == '[') {
            giveUp(line);
        } else if (isUnderline) {
            endParagraph();
        } else if (tableHead < 0 && line.rest(TABLE_RULE).matches()) {
            tableHead = previous.start;
        }
    }

    private CodeRange range(CodeRange.Type type, LineCursor line, int runLength, int indent) {
        String spaces = " ".repeat(indent);
        String markers = containers.stream().map(Container::marker).collect(Collectors.joining()) + spaces;
        String prefix = containers.stream().map(Container::linePrefix).collect(Collectors.joining()) + spaces;
        return new CodeRange(type, line.position(), runLength, line.end, line.end, markers, prefix);
    }

    private void closeFenceIfEnded(CodeRange open, LineCursor line) {
        Matcher closer = line.rest(CLOSING_FENCE);
        if (line.indent() < CODE_INDENT
                && line.startsWith(text.charAt(open.start()))
                && closer.matches()
                && closer.group(1).length() >= open.runLength()) {
            endFence(open, closer.start(1), closer.end(1));
        }
    }

    private void endUnclosedFence(int end) {
        if (fence != null) {
            endFence(fence, end, end);
        }
    }

    private void endFence(CodeRange open, int closerStart, int end) {
        code.add(new CodeRange(
                open.type(), open.start(), open.runLength(), closerStart, end, open.listMarkers(), open.linePrefix()));
        fence = null;
    }

    /** Ends the paragraph, and the containers that the current line is not in. */
    private void endOpenBlocks() {
        endParagraph();
        containers.subList(matched, containers.size()).clear();
    }

    private void endParagraph() {
        if (paragraphStart >= 0) {
            paragraphs.add(new InlineStretch(paragraphStart, previous.end, tableHead, false));
        }
        paragraphStart = -1;
        tableHead = -1;
    }

    private void giveUp(LineCursor line) {
        paragraphs.add(new InlineStretch(paragraphStart >= 0 ? paragraphStart : line.start, text.length(), -1, true));
        paragraphStart = -1;
        isUncertain = true;
    }
}
