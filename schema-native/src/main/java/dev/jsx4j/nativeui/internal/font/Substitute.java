package dev.jsx4j.nativeui.internal.font;

import dev.jsx4j.nativeui.internal.paint.ImagePainter;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.List;

/** What is drawn for a character that its own font cannot draw. */
public sealed interface Substitute {
    /** Returns how wide it is, in multiples of the font size. */
    float width();

    /** Draws it in a character's cell, in the current colour unless it has colours of its own. */
    void draw(Graphics2D graphics, Rectangle cell);

    /** A colour emoji. There is one picture, or several for a sequence that the font has no single glyph for. */
    record Emoji(List<ImagePainter> pictures) implements Substitute {
        @Override
        public float width() {
            return 1.25f * pictures.size();
        }

        @Override
        public void draw(Graphics2D graphics, Rectangle cell) {
            int width = cell.width / pictures.size();
            for (int i = 0; i < pictures.size(); i++) {
                Rectangle part = new Rectangle(cell.x + i * width, cell.y, width, cell.height);
                Graphics2D own = (Graphics2D) graphics.create();
                pictures.get(i).draw(own, part, part);
                own.dispose();
            }
        }
    }

    /** The glyph of another installed font. */
    record OtherFont(Font font, String character) implements Substitute {
        @Override
        public float width() {
            return 1;
        }

        @Override
        public void draw(Graphics2D graphics, Rectangle cell) {
            TextLayout glyph = new TextLayout(character, font.deriveFont(100f), graphics.getFontRenderContext());
            float scale = Math.min(
                    cell.width / Math.max(1, glyph.getAdvance()),
                    cell.height / (glyph.getAscent() + glyph.getDescent()));
            Graphics2D own = (Graphics2D) graphics.create();
            own.translate(cell.x, cell.y);
            own.scale(scale, scale);
            own.fill(glyph.getOutline(AffineTransform.getTranslateInstance(0, glyph.getAscent())));
            own.dispose();
        }
    }

    /** An empty frame, for a character that no font can draw. */
    record EmptyFrame() implements Substitute {
        @Override
        public float width() {
            return 0.7f;
        }

        @Override
        public void draw(Graphics2D graphics, Rectangle cell) {
            Rectangle frame = new Rectangle(cell);
            frame.grow(-cell.width / 6, -cell.height / 6);
            graphics.draw(frame);
        }
    }
}
