package dev.jsx4j.nativeui.internal.text;

import dev.jsx4j.nativeui.internal.font.FontFallback;
import dev.jsx4j.nativeui.internal.font.Substitute;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The characters of a paragraph, each with its style. It is filled from left to right, then only read. */
public final class StyledText {
    /** Fractional advances make a text as wide on every screen, whatever its scale. */
    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    /** The character that Unicode keeps for an object among the words. */
    private static final String OBJECT = "\uFFFC";

    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Map<TextAttribute, Object>> runs = new TreeMap<>();

    public StyledText(TextStyle base) {
        runs.put(0, base.textAttributes());
    }

    public int length() {
        return text.length();
    }

    public void append(String words, TextStyle style) {
        Map<TextAttribute, Object> attributes = style.textAttributes();
        Font font = (Font) Objects.requireNonNull(attributes.get(TextAttribute.FONT));
        String shown = inCase(words.replace("\r\n", "\n").replace('\r', '\n').replace("\t", "    "), style.transform());
        int done = 0;
        for (FontFallback.Undrawable missing : FontFallback.undrawableIn(shown, font)) {
            appendRun(shown.substring(done, missing.start()), attributes);
            Map<TextAttribute, Object> special = new HashMap<>(attributes);
            if (missing.substitute() instanceof Substitute.OtherFont other) {
                // These stay text, so that the letters of a script such as Arabic still join.
                special.put(TextAttribute.FONT, other.font().deriveFont(font.getStyle(), font.getSize2D()));
                appendRun(other.character(), special);
            } else {
                special.put(TextAttribute.CHAR_REPLACEMENT, InlineGraphic.of(missing.substitute(), font));
                appendRun(OBJECT, special);
            }
            done = missing.end();
        }
        appendRun(shown.substring(done), attributes);
    }

    /** Appends one character that keeps room for a box, which stands on the baseline. */
    public void appendRoom(Size size, TextStyle style) {
        Map<TextAttribute, Object> attributes = style.textAttributes();
        attributes.put(TextAttribute.CHAR_REPLACEMENT, InlineGraphic.room(size));
        appendRun(OBJECT, attributes);
    }

    /** Returns the index of the next line feed, or else the length. */
    int lineEnd(int from) {
        int end = text.indexOf("\n", from);
        return end < 0 ? length() : end;
    }

    /** Returns the index, or the one before if it would split a surrogate pair. */
    int whole(int index) {
        return index > 0 && index < length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    /** Returns the characters of a line. An empty one gives a space, so that it has a height. */
    AttributedString slice(Extent line) {
        String head = text.substring(line.start(), line.cutStart());
        String mark = line.hasEllipsis() ? "\u2026" : line.start() == line.end() ? " " : "";
        AttributedString slice = new AttributedString(head + mark + text.substring(line.cutEnd(), line.end()));
        copyStyles(line.start(), line.cutStart(), slice, 0);
        if (!mark.isEmpty()) {
            Map<TextAttribute, Object> style = new HashMap<>(styleAt(Math.max(line.start(), line.cutStart() - 1)));
            style.remove(TextAttribute.CHAR_REPLACEMENT);
            slice.addAttributes(style, head.length(), head.length() + 1);
        }
        copyStyles(line.cutEnd(), line.end(), slice, head.length() + mark.length());
        return slice;
    }

    private void copyStyles(int from, int to, AttributedString slice, int offset) {
        for (int start = from; start < to; ) {
            int end = Math.min(to, Objects.requireNonNullElse(runs.higherKey(start), to));
            slice.addAttributes(styleAt(start), offset + start - from, offset + end - from);
            start = end;
        }
    }

    private Map<TextAttribute, Object> styleAt(int index) {
        return Objects.requireNonNull(runs.floorEntry(index)).getValue();
    }

    private void appendRun(String characters, Map<TextAttribute, Object> attributes) {
        runs.put(length(), attributes);
        text.append(characters);
    }

    private String inCase(String words, String transform) {
        return switch (transform) {
            case "uppercase" -> words.toUpperCase(Locale.ROOT);
            case "lowercase" -> words.toLowerCase(Locale.ROOT);
            case "capitalize" -> capitalized(words);
            default -> words;
        };
    }

    private String capitalized(String words) {
        StringBuilder result = new StringBuilder();
        int previous = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        for (int c : words.codePoints().toArray()) {
            result.appendCodePoint(Character.isWhitespace(previous) ? Character.toTitleCase(c) : c);
            previous = c;
        }
        return result.toString();
    }
}
