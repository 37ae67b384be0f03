package dev.jsx4j.nativeui.internal.paint;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.Lengths;
import dev.jsx4j.nativeui.internal.style.Shadow;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.Edges;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Draws what any box can have: shadows, a background, a border and an outline. */
public final class Decoration {
    private static final int MOST_BLUR_STEPS = 16;

    private Decoration() {}

    /** Returns how far outside its box a style draws. */
    public static int reach(Attributes style) {
        float reach = Math.max(0, outlineWidth(style) + style.number("outlineOffset", 0));
        for (Shadow shadow : shadows(style)) {
            reach = Math.max(reach, shadow.reach());
        }
        return (int) Math.ceil(reach);
    }

    public static void drawBelowContent(Graphics2D graphics, Box box, Attributes style) {
        Outline edge = Outline.of(box, style);
        for (Shadow shadow : shadows(style)) {
            drawShadow(graphics, edge, shadow);
        }
        if (style.has("backgroundColor")) {
            graphics.setColor(style.color("backgroundColor", Palette.CLEAR));
            graphics.fill(edge.shape());
        }
        if (box.border().widest() > 0) {
            drawBorder(graphics, box, edge, style);
        }
    }

    public static void drawAboveContent(Graphics2D graphics, Box box, Attributes style) {
        float width = outlineWidth(style);
        if (width > 0) {
            Outline edge = Outline.of(box, style).grown(style.number("outlineOffset", 0) + width);

            graphics.setColor(style.color("outlineColor", Color.BLACK));
            drawLine(graphics, edge, Edges.all(width), style.text("outlineStyle", "solid"));
        }
    }

    /** The ring has a white lining, so that it shows on any colour. */
    public static void drawFocusRing(Graphics2D graphics, Outline edge) {
        graphics.setColor(Color.WHITE);
        graphics.fill(edge.grown(-1).ringAround(edge.grown(-3)));
        graphics.setColor(Palette.ACCENT);
        graphics.fill(edge.ringAround(edge.grown(-2)));
    }

    private static float outlineWidth(Attributes style) {
        return Lengths.visible(style.number("outlineWidth", 0));
    }

    /** Returns the shadows, the lowest first. */
    private static List<Shadow> shadows(Attributes style) {
        List<Shadow> shadows = new ArrayList<>(0);
        if (style.has("boxShadow")) {
            shadows.addAll(Shadow.parse(style.text("boxShadow", "")).orElseThrow());
            Collections.reverse(shadows);
        }
        Color color = style.color("shadowColor", Color.BLACK);
        float opacity = style.number("shadowOpacity", 0);
        if (opacity > 0) {
            Attributes offset = style.members("shadowOffset");
            float blur = 2 * style.number("shadowRadius", 3);
            shadows.add(new Shadow(
                    offset.number("width", 0),
                    offset.number("height", 0),
                    blur,
                    0,
                    Palette.faded(color, opacity).getRGB()));
        }
        float elevation = style.number("elevation", 0);
        if (elevation > 0) {
            shadows.add(new Shadow(
                    0,
                    elevation / 2,
                    elevation * 1.5f,
                    0,
                    Palette.faded(color, 0.25f).getRGB()));
        }
        return shadows;
    }

    /** Blurs by stacking ever smaller translucent shapes, which needs no buffer however large the box is. */
    private static void drawShadow(Graphics2D target, Outline edge, Shadow shadow) {
        Graphics2D graphics = (Graphics2D) target.create();
        // A pixel's overlap keeps the rough edge of the clip under the box.
        graphics.clip(edge.grown(shadow.reach() + 1).ringAround(edge.grown(-1)));
        graphics.translate(shadow.x(), shadow.y());
        Color color = new Color(shadow.argb(), true);
        int steps = Math.max(1, Math.min(MOST_BLUR_STEPS, Math.round(2 * shadow.blur())));
        float full = color.getAlpha() / 255f;
        float covered = 0;
        for (int step = 1; step <= steps; step++) {
            float depth = (float) step / steps;
            float wanted = full * depth * depth * (3 - 2 * depth);
            int alpha = Math.max(0, Math.min(255, Math.round(255 * (wanted - covered) / (1 - covered))));
            covered += (1 - covered) * alpha / 255;
            float distance = shadow.blur() * (1 - (2f * step - 1) / steps);
            graphics.setColor(new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha));
            graphics.fill(
                    edge.grown(shadow.spread() + distance).softened(distance).shape());
        }
        graphics.dispose();
    }

    private static void drawBorder(Graphics2D graphics, Box box, Outline edge, Attributes style) {
        Color all = style.color("borderColor", Color.BLACK);
        List<Color> colors = List.of(
                style.color("borderTopColor", all),
                style.color(
                        box.rightToLeft() ? "borderStartColor" : "borderEndColor",
                        style.color("borderRightColor", all)),
                style.color("borderBottomColor", all),
                style.color(
                        box.rightToLeft() ? "borderEndColor" : "borderStartColor",
                        style.color("borderLeftColor", all)));
        String lineStyle = style.text("borderStyle", "solid");
        if (Set.copyOf(colors).size() == 1) {
            graphics.setColor(colors.get(0));
            drawLine(graphics, edge, box.border(), lineStyle);
            return;
        }
        for (int side = 0; side < colors.size(); side++) {
            Graphics2D part = (Graphics2D) graphics.create();
            part.clip(wedge(box, side));
            part.setColor(colors.get(side));
            drawLine(part, edge, box.border(), lineStyle);
            part.dispose();
        }
    }

    /** Returns the part of a box that belongs to one side, counted clockwise from the top. Sides meet in mitres. */
    private static Shape wedge(Box box, int side) {
        Edges border = box.border();
        float depth = Math.min(
                box.width() / (border.left() + border.right()), box.height() / (border.top() + border.bottom()));
        float[] outerX = {0, box.width(), box.width(), 0};
        float[] outerY = {0, 0, box.height(), box.height()};
        float[] inwardX = {border.left(), -border.right(), -border.right(), border.left()};
        float[] inwardY = {border.top(), border.top(), -border.bottom(), -border.bottom()};
        int next = (side + 1) % 4;
        Path2D wedge = new Path2D.Float();
        wedge.moveTo(outerX[side], outerY[side]);
        wedge.lineTo(outerX[next], outerY[next]);
        wedge.lineTo(outerX[next] + inwardX[next] * depth, outerY[next] + inwardY[next] * depth);
        wedge.lineTo(outerX[side] + inwardX[side] * depth, outerY[side] + inwardY[side] * depth);
        wedge.closePath();
        return wedge;
    }

    private static void drawLine(Graphics2D graphics, Outline edge, Edges widths, String lineStyle) {
        Shape solid = edge.ringAround(edge.inside(widths));
        if (lineStyle.equals("solid")) {
            graphics.fill(solid);
            return;
        }
        float width = widths.widest();
        // On a huge box the dashes grow, which bounds their number.
        float unit = (float) Math.max(
                Math.max(1, width), (edge.area().getWidth() + edge.area().getHeight()) / 4000);
        BasicStroke stroke = lineStyle.equals("dotted")
                ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {0, 2 * unit}, 0)
                : new BasicStroke(
                        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2, new float[] {3 * unit, 2 * unit}, 0);
        Graphics2D dashes = (Graphics2D) graphics.create();
        if (!widths.equals(Edges.all(width))) {
            dashes.clip(solid);
        }
        dashes.setStroke(stroke);
        dashes.draw(edge.grown(-width / 2).shape());
        dashes.dispose();
    }
}
