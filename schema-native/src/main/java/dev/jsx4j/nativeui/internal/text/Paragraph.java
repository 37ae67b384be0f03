package dev.jsx4j.nativeui.internal.text;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.yoga.Measurer;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Rectangle;
import java.awt.font.TextLayout;
import java.util.ArrayList;
import java.util.List;

/** Text that can be measured and set at any width. */
public final class Paragraph implements Measurer {
    private final StyledText text;
    private final Attributes style;
    private final List<Line> unwrapped;
    private final float unwrappedWidth;
    private List<Line> wrapped = List.of();
    private float wrappedAt = -1;

    public Paragraph(StyledText text, Attributes style) {
        this.text = text;
        this.style = style;
        this.unwrapped = breakLines(text, style, Float.POSITIVE_INFINITY);
        this.unwrappedWidth = widest(unwrapped);
    }

    /** Returns a paragraph in one style. */
    public static Paragraph of(String words, Attributes style) {
        TextStyle letters = TextStyle.DEFAULT.with(style);
        StyledText text = new StyledText(letters);
        text.append(words, letters);
        return new Paragraph(text, style);
    }

    @Override
    public Size measure(float maxWidth, float maxHeight) {
        List<Line> lines = linesAt(maxWidth);
        float height = 0;
        for (Line line : lines) {
            height += heightOf(line);
        }
        // Text that wraps takes all the room, so that it breaks at the same places when it is drawn.
        return new Size(Math.min(maxWidth, unwrappedWidth), (float) Math.ceil(height));
    }

    @Override
    public float baseline() {
        return baselineOf(unwrapped.get(0));
    }

    /** Sets the lines in an area. */
    public TextBlock set(Rectangle area, boolean rightToLeft) {
        String align = style.text("textAlign", "auto");
        List<TextBlock.Row> rows = new ArrayList<>();
        float top = area.y;
        for (Line line : linesAt(area.width)) {
            boolean justified = align.equals("justify") && line.wrapped() && area.width > 0;
            TextLayout layout = justified ? line.layout().getJustifiedLayout(area.width) : line.layout();
            float spare = justified ? 0 : area.width - line.width();
            float indent = switch (align) {
                case "left" -> 0;
                case "center" -> spare / 2;
                case "right" -> spare;
                default -> rightToLeft ? spare : 0;
            };
            // A line that runs from right to left has its last, uncounted space on the left.
            float hanging = layout.isLeftToRight() ? 0 : line.layout().getAdvance() - line.width();
            rows.add(new TextBlock.Row(
                    line.extent(), layout, area.x + indent - hanging, Math.round(top + baselineOf(line))));
            top += heightOf(line);
        }
        return new TextBlock(rows, style);
    }

    private List<Line> linesAt(float width) {
        // Yoga rounds a text's box up to whole pixels after it has measured it.
        float room = (float) Math.ceil(width);
        if (room >= unwrappedWidth) {
            return unwrapped;
        } else if (room != wrappedAt) {
            wrapped = breakLines(text, style, room);
            wrappedAt = room;
        }
        return wrapped;
    }

    private float heightOf(Line line) {
        return style.number("lineHeight", (float) Math.ceil(line.height()));
    }

    private float baselineOf(Line line) {
        return (heightOf(line) - line.height()) / 2 + line.layout().getAscent();
    }

    private static List<Line> breakLines(StyledText text, Attributes style, float width) {
        int maxLines = (int) style.number("numberOfLines", 0);
        return LineBreaker.lines(
                text, width, maxLines == 0 ? Integer.MAX_VALUE : maxLines, style.text("ellipsizeMode", "tail"));
    }

    private static float widest(List<Line> lines) {
        return (float) Math.ceil(lines.stream().mapToDouble(Line::width).max().orElse(0));
    }
}
