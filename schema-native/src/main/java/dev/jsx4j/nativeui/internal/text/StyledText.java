package dev.jsx4j.nativeui.internal.text;

import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GraphicAttribute;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.AttributedString;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The characters of a paragraph, each with its style. It is filled from left to right, then only read. */
public final class StyledText {
    /** Fractional advances make a text as wide on every screen, whatever its scale. */
    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Map<TextAttribute, Object>> runs = new TreeMap<>();

    public StyledText(TextStyle base) {
        runs.put(0, base.textAttributes());
    }

    public int length() {
        return text.length();
    }

    public void append(String words, TextStyle style) {
        runs.put(length(), style.textAttributes());
        String plain = words.replace("\r\n", "\n").replace('\r', '\n').replace("\t", "    ");
        switch (style.transform()) {
            case "uppercase" -> text.append(plain.toUpperCase(Locale.ROOT));
            case "lowercase" -> text.append(plain.toLowerCase(Locale.ROOT));
            case "capitalize" ->
                plain.codePoints().forEach(c -> text.appendCodePoint(atWordStart() ? Character.toTitleCase(c) : c));
            default -> text.append(plain);
        }
    }

    /** Appends one character that keeps room for a box, which stands on the baseline. */
    public void appendRoom(Size size, TextStyle style) {
        Map<TextAttribute, Object> attributes = style.textAttributes();
        attributes.put(TextAttribute.CHAR_REPLACEMENT, new Room(size));
        runs.put(length(), attributes);
        text.append('\uFFFC');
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

    private boolean atWordStart() {
        return text.isEmpty() || Character.isWhitespace(text.charAt(text.length() - 1));
    }

    private static final class Room extends GraphicAttribute {
        private final Size size;

        Room(Size size) {
            super(ROMAN_BASELINE);
            this.size = size;
        }

        @Override
        public float getAscent() {
            return size.height();
        }

        @Override
        public float getDescent() {
            return 0;
        }

        @Override
        public float getAdvance() {
            return size.width();
        }

        @Override
        public Shape getOutline(@Nullable AffineTransform transform) {
            return new Path2D.Float();
        }

        @Override
        public void draw(Graphics2D graphics, float x, float y) {
            // The box's own component draws it.
        }
    }
}
