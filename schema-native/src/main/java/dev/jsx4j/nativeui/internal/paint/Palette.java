package dev.jsx4j.nativeui.internal.paint;

import java.awt.Color;

/** The colours that controls have by default. They do not follow the look and feel, so a picture shows what a window would. */
public final class Palette {
    public static final Color CLEAR = new Color(0, true);
    public static final Color ACCENT = new Color(0x2563eb);
    public static final Color SELECTION = new Color(0xbfdbfe);
    public static final Color MUTED = new Color(0x6b7280);
    public static final Color TRACK = new Color(0xcbd5e1);

    private Palette() {}

    public static Color faded(Color color, float opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), Math.round(color.getAlpha() * opacity));
    }
}
