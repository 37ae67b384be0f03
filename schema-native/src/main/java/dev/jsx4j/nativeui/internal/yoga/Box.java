package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.Lengths;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;

/** Where layout put an element, relative to its parent's box. */
public record Box(int x, int y, int width, int height, Edges border, Edges padding, boolean rightToLeft) {
    public static final Box EMPTY = plain(0, 0, 0, 0);

    public static Box plain(int x, int y, int width, int height) {
        return new Box(x, y, width, height, Edges.NONE, Edges.NONE, false);
    }

    public Box moved(int right, int down) {
        return new Box(x + right, y + down, width, height, border, padding, rightToLeft);
    }

    /** Returns it with one pixel for a side whose percentage, as in a progress bar at 0.1%, was rounded to nothing. */
    public Box keptVisible(Attributes style, Box parent) {
        if ((width > 0 && height > 0) || style.is("display", "none")) {
            return this;
        }
        Rectangle room = parent.content();
        int keptWidth = Math.max(width, isSliver(style.get("width"), room.width) ? 1 : 0);
        int keptHeight = Math.max(height, isSliver(style.get("height"), room.height) ? 1 : 0);
        return new Box(x, y, keptWidth, keptHeight, border, padding, rightToLeft);
    }

    /** Returns the whole box, relative to its parent's. */
    public Rectangle bounds() {
        return new Rectangle(x, y, width, height);
    }

    /** Returns the whole box, relative to itself. */
    public Rectangle outer() {
        return new Rectangle(width, height);
    }

    /** Returns what lies inside the border, relative to the box. */
    public Rectangle inner() {
        return inside(Edges.NONE);
    }

    /** Returns what lies inside the padding, relative to the box. */
    public Rectangle content() {
        return inside(padding);
    }

    private static boolean isSliver(@Nullable Object size, int room) {
        double pixels = Lengths.percentage(size).orElse(0) * room / 100;
        return pixels > 0 && pixels < 1;
    }

    private Rectangle inside(Edges room) {
        float left = border.left() + room.left();
        float top = border.top() + room.top();
        return new Rectangle(
                Math.round(left),
                Math.round(top),
                Math.max(0, (int) Math.ceil(width - left - border.right() - room.right())),
                Math.max(0, (int) Math.ceil(height - top - border.bottom() - room.bottom())));
    }
}
