package dev.jsx4j.formatter.layout;

import static dev.jsx4j.formatter.java.JavaFormatter.INDENT;

import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.formatter.layout.ContentSplitter.Gap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between an opening and a closing tag. Words and small elements fill each line, as in a paragraph. */
final class ContentLayout {
    /** A space that touches a line break would be lost, so it is written as this. */
    static final String KEPT_SPACE = "{\" \"}";

    private final List<Piece> pieces;

    /** The gap before each piece, and the one after the last. */
    private final List<Gap> gaps;

    /** Reads a tag's content. Where it {@code countsChildren}, as a component may, no child is split or merged. */
    ContentLayout(TemplateLayout layout, TagNode tag, boolean countsChildren) {
        ContentSplitter splitter = new ContentSplitter(layout, tag, countsChildren);
        this.pieces = splitter.pieces();
        this.gaps = splitter.gaps();
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** Returns it on one line, unless it has an element or several holes, or its tag has several attributes. */
    @Nullable
    String flat(boolean afterSeveralAttributes) {
        boolean isCrowded = afterSeveralAttributes
                || pieces.stream().anyMatch(ElementLayout.class::isInstance)
                || pieces.stream().filter(HoleLayout.class::isInstance).count() > 1;
        if (isCrowded && !gaps.stream().allMatch(Gap.GLUED::equals)) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i).flat();
            if (piece == null || (i > 0 && gaps.get(i).mustBreak())) {
                return null;
            }
            line.append(gaps.get(i).onOneLine()).append(piece);
        }
        return Piece.ifOneLine(line.append(gaps.get(pieces.size()).onOneLine()));
    }

    /** Writes it one level deeper than its tag, and moves to where the closing tag belongs. */
    void write(Lines out, int tagIndent) {
        boolean hugsTag = gaps.stream().allMatch(Gap.GLUED::equals);
        int indent = hugsTag ? tagIndent : tagIndent + INDENT;
        boolean lastWasFlat = true;
        for (int i = 0; i < pieces.size(); i++) {
            Gap gap = gaps.get(i);
            if (gap == Gap.GLUED) {
                // Nothing may stand here.
            } else if (i > 0 && !gap.mustBreak() && lastWasFlat && fitsFrom(i, out)) {
                out.add(gap.onOneLine());
            } else {
                if (i == 0 && gap == Gap.SPACE) {
                    out.newLine(indent);
                }
                out.add(gap == Gap.SPACE ? KEPT_SPACE : "");
                (gap == Gap.BLANK_LINE ? out.newLine(0) : out).newLine(indent);
            }
            lastWasFlat = out.fits(pieces.get(i).flat(), 0);
            pieces.get(i).write(out, indent, 0);
        }
        Gap last = gaps.get(pieces.size());
        if (last != Gap.GLUED) {
            out.add(last == Gap.SPACE ? KEPT_SPACE : "").newLine(tagIndent);
        }
    }

    /** Returns whether the line has room for a piece and for all that cannot be parted from it. */
    private boolean fitsFrom(int first, Lines out) {
        StringBuilder run = new StringBuilder(gaps.get(first).onOneLine());
        int next = first;
        do {
            String piece = pieces.get(next++).flat();
            if (piece == null) {
                return false;
            }
            run.append(piece);
        } while (next < pieces.size() && gaps.get(next) == Gap.GLUED);
        return out.fits(run.toString(), gaps.get(next) == Gap.SPACE ? KEPT_SPACE.length() : 0);
    }
}
