package dev.jsx4j.formatter.layout;

import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.formatter.layout.Piece.Verbatim;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a tag's content into words, elements and holes, and finds what may stand between them without changing the
 * text. The preferences are Prettier's. Unlike Prettier it never shortens a run of spaces, which a host may show.
 */
final class ContentSplitter {
    /** What stands between two pieces of content. */
    enum Gap {
        /** Nothing, and no line break either, since white space next to one would be lost. */
        GLUED,
        /** Nothing, or a line break if the line is full. */
        OPTIONAL_BREAK,
        BREAK,
        BLANK_LINE,
        /** A space between two words, for which a line break does as well. */
        BETWEEN_WORDS,
        /** A line break between two words. */
        BREAK_BETWEEN_WORDS,
        /** A space next to a tag or a hole, which must be written as a string if the line ends there. */
        SPACE;

        boolean mustBreak() {
            return this == BREAK || this == BLANK_LINE || this == BREAK_BETWEEN_WORDS;
        }

        String onOneLine() {
            return this == BETWEEN_WORDS || this == SPACE ? " " : "";
        }
    }

    /** A line of text that starts with these looks like a comment and gets a warning. None is made, and none is hidden. */
    private static final String SLASHES = "//";

    private final TemplateLayout layout;
    private final boolean countsChildren;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();

    ContentSplitter(TemplateLayout layout, TagNode tag, boolean countsChildren) {
        this.layout = layout;
        this.countsChildren = countsChildren;
        boolean keepsLines = layout.keepsLines(tag);
        StringBuilder text = new StringBuilder();
        int textStart = tag.openEnd();
        int read = textStart;
        for (Child child : tag.children()) {
            if (child instanceof Child.Text) {
                continue;
            }
            text.append(Lexeme.joinedText(layout.source(), read, child.start()));
            read = child.end();
            if (!countsChildren && !keepsLines && isKeptSpace(child)) {
                text.append(' ');
            } else {
                Piece piece = pieceOf(child);
                addText(text.toString(), layout.source().substring(textStart, child.start()), piece, keepsLines);
                pieces.add(piece);
                text.setLength(0);
                textStart = read;
            }
        }
        text.append(Lexeme.joinedText(layout.source(), read, tag.closeStart()));
        addText(text.toString(), layout.source().substring(textStart, tag.closeStart()), null, keepsLines);
        if (pieces.isEmpty()
                || (pieces.size() == 1
                        && pieces.get(0) instanceof HoleLayout only
                        && only.isTextBlock()
                        && !gaps.contains(Gap.SPACE))) {
            gaps.replaceAll(gap -> Gap.GLUED);
        }
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Returns the gap before each piece, and the one after the last. */
    List<Gap> gaps() {
        return gaps;
    }

    private Piece pieceOf(Child child) {
        if (child instanceof Child.Hole hole) {
            String opening = layout.source().startsWith("{...", hole.start()) ? "{..." : "{";
            return new HoleLayout(layout, opening, hole.start() + opening.length(), hole.code(), hole.end() - 1, true);
        }
        return new ElementLayout(layout, (TagNode) child, countsChildren);
    }

    private boolean isKeptSpace(Child child) {
        return " ".equals(child.literalText())
                && layout.source().substring(child.start(), child.end()).matches("\\{\\s*\" \"\\s*}");
    }

    /**
     * Adds the words before a tag or hole, and the gaps around them.
     *
     * @param text what is rendered, but with its entities as written
     * @param written what stands in the source
     * @param next the piece after it, or {@code null} at the end
     */
    private void addText(String text, String written, @Nullable Piece next, boolean keepsLines) {
        Piece previous = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        boolean isInner = previous != null && next != null;
        if (text.isEmpty()) {
            boolean hasBlankLine = isInner && written.indexOf('\n') != written.lastIndexOf('\n');
            gaps.add(hasBlankLine ? Gap.BLANK_LINE : keepsLines && written.isEmpty() ? Gap.GLUED : Gap.BREAK);
        } else if (keepsLines) {
            gaps.add(Gap.GLUED);
            pieces.add(new Verbatim(written));
            gaps.add(Gap.GLUED);
        } else if (text.equals(" ") && !countsChildren && (previous != null || next != null)) {
            gaps.add(Gap.SPACE);
        } else {
            addWords(text, written, previous, next);
        }
    }

    private void addWords(String text, String written, @Nullable Piece previous, @Nullable Piece next) {
        int last = text.length() - 1;
        boolean spaceBefore = !countsChildren && last > 0 && isLoneSpace(text, 0) && !text.startsWith(SLASHES, 1);
        boolean spaceAfter = !countsChildren && last > 0 && isLoneSpace(text, last);
        boolean hasSlashesFirst =
                written.lines().skip(1).anyMatch(line -> line.strip().startsWith(SLASHES));
        List<String> words = words(text.substring(spaceBefore ? 1 : 0, spaceAfter ? last : last + 1), hasSlashesFirst);
        String firstWord = words.get(0);
        String lastWord = words.get(words.size() - 1);
        boolean breakBefore = written.substring(
                        0, written.length() - written.stripLeading().length())
                .contains("\n");
        boolean breakAfter = written.substring(written.stripTrailing().length()).contains("\n");
        if (firstWord.startsWith(SLASHES) && !breakBefore) {
            gaps.add(Gap.GLUED);
        } else {
            gaps.add(spaceBefore ? Gap.SPACE : gapAt(text.charAt(0), firstWord, breakBefore, previous));
        }
        for (int i = 0; i < words.size(); i++) {
            if (i > 0) {
                gaps.add(words.get(i).startsWith(SLASHES) ? Gap.BREAK_BETWEEN_WORDS : Gap.BETWEEN_WORDS);
            }
            pieces.add(new Verbatim(words.get(i)));
        }
        gaps.add(spaceAfter ? Gap.SPACE : gapAt(text.charAt(last), lastWord, breakAfter, next));
    }

    /** A word stays on a line of its own if it was there or touches a tag like {@code <br />}. A full stop does not. */
    private static Gap gapAt(char edge, String word, boolean hadBreak, @Nullable Piece neighbour) {
        if (Lexeme.isBlank(edge)) {
            return Gap.GLUED;
        }
        boolean isApart = hadBreak || (neighbour instanceof ElementLayout element && element.closesItself());
        return isApart && word.length() > 1 ? Gap.BREAK : Gap.OPTIONAL_BREAK;
    }

    /** Splits text where a line may end. */
    private static List<String> words(String text, boolean beforeSlashesToo) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 1; at < text.length() - 1; at++) {
            if (isLoneSpace(text, at) && (beforeSlashesToo || !text.startsWith(SLASHES, at + 1))) {
                words.add(text.substring(start, at));
                start = at + 1;
            }
        }
        words.add(text.substring(start));
        return words;
    }

    private static boolean isLoneSpace(String text, int at) {
        return text.charAt(at) == ' '
                && (at == 0 || !Lexeme.isBlank(text.charAt(at - 1)))
                && (at == text.length() - 1 || !Lexeme.isBlank(text.charAt(at + 1)));
    }
}
