package dev.jsx4j.nativeui.internal.paint;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.Lengths;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.Edges;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A rectangle with a radius for each corner. */
public record Outline(Rectangle2D area, float topLeft, float topRight, float bottomRight, float bottomLeft) {
    /** How far from a corner the control points of a quarter circle lie, in radii. */
    private static final double CONTROL = 0.4477;

    /** Returns the outer edge of a box's border. */
    public static Outline of(Box box, Attributes style) {
        String left = box.rightToLeft() ? "End" : "Start";
        String right = box.rightToLeft() ? "Start" : "End";
        float shorter = Math.min(box.width(), box.height());
        float topLeft = radius(style, "Top" + left, "TopLeft", shorter);
        float topRight = radius(style, "Top" + right, "TopRight", shorter);
        float bottomRight = radius(style, "Bottom" + right, "BottomRight", shorter);
        float bottomLeft = radius(style, "Bottom" + left, "BottomLeft", shorter);
        // As in CSS, radii that would overlap all shrink by one factor.
        float across = Math.max(1, Math.max(topLeft + topRight, bottomLeft + bottomRight));
        float down = Math.max(1, Math.max(topLeft + bottomLeft, topRight + bottomRight));
        float scale = Math.min(1, Math.min(box.width() / across, box.height() / down));
        return new Outline(box.outer(), topLeft * scale, topRight * scale, bottomRight * scale, bottomLeft * scale);
    }

    public Outline grown(float distance) {
        return inside(Edges.all(-distance));
    }

    public Outline inside(Edges edges) {
        return new Outline(
                new Rectangle2D.Double(
                        area.getX() + edges.left(),
                        area.getY() + edges.top(),
                        Math.max(0, area.getWidth() - edges.left() - edges.right()),
                        Math.max(0, area.getHeight() - edges.top() - edges.bottom())),
                shrunk(topLeft, edges.top(), edges.left()),
                shrunk(topRight, edges.top(), edges.right()),
                shrunk(bottomRight, edges.bottom(), edges.right()),
                shrunk(bottomLeft, edges.bottom(), edges.left()));
    }

    /** Returns it with corners of at least this radius. */
    Outline softened(float radius) {
        float least = (float) Math.min(radius, Math.min(area.getWidth(), area.getHeight()) / 2);
        return new Outline(
                area,
                Math.max(least, topLeft),
                Math.max(least, topRight),
                Math.max(least, bottomRight),
                Math.max(least, bottomLeft));
    }

    public Shape shape() {
        if (topLeft + topRight + bottomRight + bottomLeft == 0) {
            return area;
        }
        double left = area.getMinX();
        double top = area.getMinY();
        double right = area.getMaxX();
        double bottom = area.getMaxY();
        Path2D path = new Path2D.Double();
        path.moveTo(left, top + topLeft);
        corner(path, left, top + topLeft, left, top, left + topLeft, top);
        corner(path, right - topRight, top, right, top, right, top + topRight);
        corner(path, right, bottom - bottomRight, right, bottom, right - bottomRight, bottom);
        corner(path, left + bottomLeft, bottom, left, bottom, left, bottom - bottomLeft);
        path.closePath();
        return path;
    }

    /** Returns what lies between this and an outline inside it. */
    public Shape ringAround(Outline inner) {
        Path2D ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        ring.append(shape(), false);
        ring.append(inner.shape(), false);
        return ring;
    }

    private static void corner(Path2D path, double fromX, double fromY, double x, double y, double toX, double toY) {
        path.lineTo(fromX, fromY);
        path.curveTo(
                x + (fromX - x) * CONTROL,
                y + (fromY - y) * CONTROL,
                x + (toX - x) * CONTROL,
                y + (toY - y) * CONTROL,
                toX,
                toY);
    }

    private static float shrunk(float radius, float oneSide, float otherSide) {
        return radius == 0 ? 0 : Math.max(0, radius - Math.max(oneSide, otherSide));
    }

    private static float radius(Attributes style, String logical, String physical, float shorterSide) {
        for (String corner : List.of(logical, physical, "")) {
            Object radius = style.get("border" + corner + "Radius");
            if (radius != null) {
                return radius instanceof Number pixels
                        ? pixels.floatValue()
                        : (float) Lengths.percentage(radius).orElseThrow() * shorterSide / 100;
            }
        }
        return 0;
    }
}
