package dev.jsx4j.slack.internal.markdown;

import dev.jsx4j.slack.internal.text.TextCut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts Markdown that is too long, either to keep its start or to split it. A cut goes where no emphasis or link is open.
 * Code that it must go through is closed before the cut and opened again after it.
 */
public final class MarkdownCut {
    /** A cut moves back at most so far to get out of emphasis or a link. A stray bracket must not cost a whole page. */
    private static final int FURTHEST_RETREAT = 1000;

    /**
     * A place to cut.
     *
     * @param ending what the piece before it must end with
     * @param opening what the piece after it must start with
     */
    private record Place(int at, String ending, String opening) {}

    private record Piece(String text, Place end) {}

    private static final Place START = new Place(0, "", "");

    private final String text;
    private final MarkdownOutline outline;

    /** What shows that text was dropped at the cut. It is empty in a split, which drops nothing. */
    private final String mark;

    private MarkdownCut(String text, String mark) {
        this.text = text;
        this.outline = new MarkdownOutline(text);
        this.mark = mark;
    }

    /** Returns at most {@code max} code points of a longer text, with an ellipsis where it was cut. */
    public static String truncate(String text, int max) {
        return new MarkdownCut(text, TextCut.ELLIPSIS).next(START, max).text;
    }

    /** Returns the text in pieces of at most {@code max} code points. */
    public static List<String> split(String text, int max) {
        MarkdownCut cut = new MarkdownCut(text, "");
        List<String> pieces = new ArrayList<>();
        Place from = START;
        while (from.at < text.length()) {
            Piece piece = cut.next(from, max);
            pieces.add(piece.text);
            from = piece.end;
        }
        return pieces;
    }

    /** Guarding a piece seldom adds to it. If it then no longer fits, a shorter one is tried. */
    private Piece next(Place from, int max) {
        int room = max - TextCut.length(from.opening);
        while (true) {
            Place to = place(from.at, room);
            String piece = guarded(from, to);
            if (TextCut.length(piece) <= max || room <= 1) {
                return new Piece(piece, to);
            }
            room = room * 3 / 4;
        }
    }

    /** Out of its context, such as a list around it, or cut off from its closer, code may no longer be code. Then it must not become a live link. */
    private String guarded(Place from, Place to) {
        String piece = from.opening + text.substring(from.at, to.at) + to.ending;
        BitSet unproven = new BitSet();
        unproven.set(0, from.opening.length());
        for (int at = from.at; at < to.at; at++) {
            // A bracket that stood inside a paragraph may now start one, and so define a link.
            if (outline.codeAt(at) != null || (text.charAt(at) == '[' && from.at > 0)) {
                unproven.set(from.opening.length() + at - from.at);
            }
        }
        return MarkdownGuard.guard(piece, unproven);
    }

    private Place place(int from, int room) {
        if (TextCut.furthestEnd(text, from, room, true) == text.length()) {
            return new Place(text.length(), "", "");
        }
        int limit = TextCut.furthestEnd(text, from, room - mark.length(), true);
        int at = mark.isEmpty() ? TextCut.bestBreak(text, from, limit) : limit;
        CodeRange code = codeAround(at);
        Place inCode = code != null && code.type() == CodeRange.Type.FENCE ? inFence(code, from, at, room) : null;
        if (inCode != null) {
            return inCode;
        }
        int closed = outsideMarkup(from, at);
        code = codeAround(closed);
        if (code == null || code.type() == CodeRange.Type.INDENTED) {
            return new Place(closed, mark, tableHeadAbove(closed, room));
        }
        inCode = code.type() == CodeRange.Type.SPAN ? inSpan(code, from, room) : null;
        return inCode != null ? inCode : new Place(code.start() > from ? code.start() : at, mark, "");
    }

    /** Returns the code that a cut would damage. Anything added right after a closing fence would undo that fence. */
    private @Nullable CodeRange codeAround(int at) {
        int last = at - 1;
        while (last > Math.max(0, at - FURTHEST_RETREAT) && (text.charAt(last) == ' ' || text.charAt(last) == '\t')) {
            last--;
        }
        CodeRange before = outline.codeAt(last);
        if (before != null && before.type() == CodeRange.Type.FENCE) {
            return before;
        }
        CodeRange code = outline.codeAt(at);
        return code != null && code.start() < at ? code : null;
    }

    /** Cuts after a whole line of code if there is one. Returns null if no code fits at all. */
    private @Nullable Place inFence(CodeRange fence, int from, int latest, int room) {
        String run = text.substring(fence.start(), fence.contentStart());
        String prefix = fence.linePrefix();
        String closer = "\n" + prefix + run;
        int codeStart = Math.max(from, LineCursor.startOfNextLine(text, fence.start()));
        int reserve = prefix.length() + mark.length() + closer.length();
        int at = Math.min(
                Math.min(latest, fence.closerStart() - 1), TextCut.furthestEnd(text, from, room - reserve, true));
        if (at <= codeStart || reserve > room / 2) {
            return null;
        }
        String language = text.substring(fence.contentStart(), LineCursor.endOfLine(text, fence.start()));
        String opening = fence.listMarkers() + run + (language.length() < room / 4 ? language : "") + "\n";
        int lineStart = codeStart + text.substring(codeStart, at).lastIndexOf('\n') + 1;
        if (lineStart > codeStart && at - lineStart < FURTHEST_RETREAT) {
            return new Place(lineStart, mark.isEmpty() ? prefix + run : prefix + mark + closer, opening);
        }
        return new Place(Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at, mark + closer, opening + prefix);
    }

    /** Only a span that is very long is cut. Returns null for any other, which moves whole to after the cut. */
    private @Nullable Place inSpan(CodeRange span, int from, int room) {
        String run = text.substring(span.start(), span.contentStart());
        int reserve = mark.length() + 1 + run.length();
        int at = Math.min(span.closerStart() - 1, TextCut.furthestEnd(text, from, room - reserve, true));
        if (at - Math.max(from, span.contentStart()) < FURTHEST_RETREAT || reserve > room / 2) {
            return null;
        }
        String afterBacktick = mark.isEmpty() && text.charAt(at - 1) == '`' ? " " : "";
        return new Place(at, mark + afterBacktick + run, text.charAt(at) == '`' ? run + " " : run);
    }

    private int outsideMarkup(int from, int at) {
        InlineStretch paragraph = outline.paragraphAt(at);
        if (paragraph == null) {
            return at;
        }
        int start = Math.max(from, paragraph.start());
        int closed = start + OpenMarkup.lastClosedPoint(text.substring(start, at));
        return closed > from && at - closed <= FURTHEST_RETREAT ? closed : at;
    }

    /** Returns the headings of the table that a cut between two rows goes through, so that the next piece can repeat them. */
    private String tableHeadAbove(int at, int room) {
        InlineStretch table = outline.paragraphAt(at);
        if (table == null || !table.hasTable() || text.charAt(at - 1) != '\n') {
            return "";
        }
        int firstRow = LineCursor.startOfNextLine(text, LineCursor.startOfNextLine(text, table.tableHead()));
        return firstRow <= at && firstRow - table.tableHead() < room / 4
                ? text.substring(table.tableHead(), firstRow)
                : "";
    }
}
