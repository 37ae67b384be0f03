package dev.jsx4j.nativeui.internal.text;

import dev.jsx4j.nativeui.internal.font.Substitute;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.GraphicAttribute;
import java.awt.font.LineMetrics;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/** Takes the place of one character in a line: room for an element among the words, or a substitute for a glyph. */
final class InlineGraphic extends GraphicAttribute {
    /** What Java adds below each graphic in a line. */
    private static final float LEADING = 2;

    private final float width;
    private final float ascent;
    private final float descent;
    private final @Nullable Substitute substitute;

    private InlineGraphic(float width, float ascent, float descent, @Nullable Substitute substitute) {
        super(ROMAN_BASELINE);
        this.width = width;
        this.ascent = ascent;
        this.descent = descent;
        this.substitute = substitute;
    }

    /** Returns empty room on the baseline. The element's own component draws in it. */
    static InlineGraphic room(Size size) {
        return new InlineGraphic(size.width(), size.height(), 0, null);
    }

    /** Returns a substitute that is as high as the letters of a font, so that its line is no higher than others. */
    static InlineGraphic of(Substitute substitute, Font font) {
        LineMetrics letters = font.getLineMetrics("x", StyledText.METRICS);
        return new InlineGraphic(
                substitute.width() * font.getSize2D(), letters.getAscent(), letters.getDescent(), substitute);
    }

    @Override
    public float getAscent() {
        return ascent;
    }

    @Override
    public float getDescent() {
        return Math.max(0, descent - LEADING);
    }

    @Override
    public float getAdvance() {
        return width;
    }

    @Override
    public Shape getOutline(@Nullable AffineTransform transform) {
        return new Path2D.Float();
    }

    @Override
    public void draw(Graphics2D graphics, float x, float y) {
        if (substitute != null) {
            substitute.draw(
                    graphics,
                    new Rectangle(
                            Math.round(x), Math.round(y - ascent), Math.round(width), Math.round(ascent + descent)));
        }
    }
}
