package dev.jsx4j.nativeui.internal.text;

import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.style.Attributes;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of text in their final places. */
public final class TextBlock {
    private static final int BLUR_STEPS = 4;

    record Row(Extent extent, TextLayout layout, float x, float baseline) {
        Rectangle bounds() {
            float height = layout.getAscent() + layout.getDescent();
            Rectangle bounds =
                    new Rectangle2D.Float(x, baseline - layout.getAscent(), layout.getAdvance(), height).getBounds();
            // Slanted letters and accents reach beyond their cells.
            bounds.grow((int) (height / 4), (int) (height / 4));
            return bounds;
        }

        AffineTransform placement() {
            return AffineTransform.getTranslateInstance(x, baseline);
        }
    }

    private final List<Row> rows;
    private final Attributes style;

    TextBlock(List<Row> rows, Attributes style) {
        this.rows = rows;
        this.style = style;
    }

    /** Returns all that {@link #draw} may touch. */
    public Rectangle ink() {
        Rectangle ink = rows.get(0).bounds();
        rows.forEach(row -> ink.add(row.bounds()));
        ink.grow(shadowReach(), shadowReach());
        return ink;
    }

    /** Returns the cells of those characters of a range that are shown. */
    public Shape shapeOf(int from, int to) {
        Path2D shape = new Path2D.Float();
        for (Row row : rows) {
            Extent line = row.extent();
            if (line.shows(from, to)) {
                Shape cells = row.layout().getLogicalHighlightShape(line.offsetOf(from), line.offsetOf(to));
                shape.append(row.placement().createTransformedShape(cells), false);
            }
        }
        return shape;
    }

    /** Returns where one character stands on its baseline, or {@code null} if it is not shown. */
    public @Nullable Point footOf(int index) {
        for (Row row : rows) {
            if (row.extent().shows(index, index + 1)) {
                return new Point(
                        Math.round(
                                (float) shapeOf(index, index + 1).getBounds2D().getX()),
                        (int) row.baseline());
            }
        }
        return null;
    }

    public void draw(Graphics2D graphics) {
        Rectangle clip = graphics.getClipBounds();
        clip.grow(shadowReach(), shadowReach());
        for (Row row : rows) {
            if (clip.intersects(row.bounds())) {
                if (style.has("textShadowColor")) {
                    drawShadow(graphics, row);
                }
                row.layout().draw(graphics, row.x(), row.baseline());
            }
        }
    }

    private void drawShadow(Graphics2D graphics, Row row) {
        Attributes offset = style.members("textShadowOffset");
        AffineTransform placement = row.placement();
        placement.translate(offset.number("width", 0), offset.number("height", 0));
        Shape letters = row.layout().getOutline(placement);
        Color color = style.color("textShadowColor", Color.BLACK);
        float radius = style.number("textShadowRadius", 0);
        graphics.setColor(radius == 0 ? color : Palette.faded(color, 0.4f / BLUR_STEPS));
        graphics.fill(letters);
        for (int step = 1; radius > 0 && step <= BLUR_STEPS; step++) {
            graphics.setStroke(
                    new BasicStroke(2 * radius * step / BLUR_STEPS, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(letters);
        }
    }

    private int shadowReach() {
        if (!style.has("textShadowColor")) {
            return 0;
        }
        Attributes offset = style.members("textShadowOffset");
        float shift = Math.max(Math.abs(offset.number("width", 0)), Math.abs(offset.number("height", 0)));
        return (int) Math.ceil(shift + style.number("textShadowRadius", 0));
    }
}
