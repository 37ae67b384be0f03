package dev.jsx4j.nativeui.internal.paint;

import dev.jsx4j.nativeui.internal.style.Attributes;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** Draws a picture into a box. */
public final class ImagePainter {
    private final BufferedImage source;
    private final Attributes style;
    private @Nullable BufferedImage prepared;
    private int preparedHalvings;

    public ImagePainter(BufferedImage source, Attributes style) {
        this.source = source;
        this.style = style;
    }

    /** Fits the picture to {@code room}, and draws the part of it that is inside {@code edge}. */
    public void draw(Graphics2D graphics, Rectangle room, Shape edge) {
        if (room.isEmpty()) {
            return;
        }
        String mode = style.text("objectFit", style.text("resizeMode", "cover"));
        Rectangle2D place = place(mode, room);
        Area visible = new Area(edge);
        visible.intersect(new Area(mode.equals("repeat") ? room : room.createIntersection(place)));
        BufferedImage image =
                prepared(Math.max(place.getWidth() / source.getWidth(), place.getHeight() / source.getHeight()));
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        if (visible.isRectangular() && !mode.equals("repeat")) {
            Rectangle target = place.getBounds();
            graphics.clip(visible);
            graphics.drawImage(image, target.x, target.y, target.width, target.height, null);
        } else {
            // A clip has rough edges where it curves, and a fill has none.
            graphics.setPaint(new TexturePaint(image, place));
            graphics.fill(visible);
        }
    }

    private Rectangle2D place(String mode, Rectangle room) {
        double across = room.getWidth() / source.getWidth();
        double down = room.getHeight() / source.getHeight();
        double scale = switch (mode) {
            case "cover" -> Math.max(across, down);
            case "contain" -> Math.min(across, down);
            case "center", "scale-down" -> Math.min(1, Math.min(across, down));
            default -> 1;
        };
        double width = source.getWidth() * scale;
        double height = source.getHeight() * scale;
        return switch (mode) {
            case "stretch", "fill" -> room;
            case "repeat", "none" -> new Rectangle2D.Double(room.x, room.y, width, height);
            default ->
                new Rectangle2D.Double(
                        Math.floor(room.getCenterX() - width / 2),
                        Math.floor(room.getCenterY() - height / 2),
                        width,
                        height);
        };
    }

    /** Returns the picture tinted, and halved until it is near its size, since one large step would skip pixels. */
    private BufferedImage prepared(double scale) {
        int halvings = Math.max(0, -Math.getExponent(scale) - 1);
        if (prepared == null || halvings != preparedHalvings) {
            BufferedImage image = source;
            for (int i = 0; i < halvings; i++) {
                image = copy(image, (image.getWidth() + 1) / 2, (image.getHeight() + 1) / 2);
            }
            prepared = style.has("tintColor") ? tinted(image) : image;
            preparedHalvings = halvings;
        }
        return prepared;
    }

    private BufferedImage tinted(BufferedImage image) {
        BufferedImage tinted = copy(image, image.getWidth(), image.getHeight());
        Graphics2D graphics = tinted.createGraphics();
        graphics.setComposite(AlphaComposite.SrcIn);
        graphics.setColor(style.color("tintColor", Color.BLACK));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.dispose();
        return tinted;
    }

    private static BufferedImage copy(BufferedImage image, int width, int height) {
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, width, height, null);
        graphics.dispose();
        return copy;
    }
}
