package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Arc2D;
import java.awt.geom.Rectangle2D;
import javax.accessibility.AccessibleRole;
import javax.swing.Timer;

/** An {@code <activityIndicator>}. It turns only while it is on the screen. */
final class SpinnerWidget extends Widget {
    private static final int FRAME_MILLIS = 30;
    private static final int DEGREES_A_FRAME = 12;

    private final Timer frames = new Timer(FRAME_MILLIS, event -> turn());
    private int angle;

    SpinnerWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.measureWith((maxWidth, maxHeight) -> new Size(diameter(), diameter()));
        pane.addHierarchyListener(event -> startOrStop());
    }

    @Override
    void restyled() {
        node.remeasure();
        startOrStop();
    }

    @Override
    void draw(Graphics2D graphics) {
        if (!style.flag("animating", true) && style.flag("hidesWhenStopped", true)) {
            return;
        }
        Rectangle room = box.content();
        float thickness = diameter() / 8;
        float across = diameter() - thickness;
        Rectangle2D circle =
                new Rectangle2D.Double(room.getCenterX() - across / 2, room.getCenterY() - across / 2, across, across);
        Color color = style.color("color", Palette.MUTED);
        graphics.setStroke(new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(Palette.faded(color, 0.2f));
        graphics.draw(new Arc2D.Double(circle, 0, 360, Arc2D.OPEN));
        graphics.setColor(color);
        graphics.draw(new Arc2D.Double(circle, -angle, 100, Arc2D.OPEN));
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.PROGRESS_BAR;
    }

    @Override
    void disposing() {
        frames.stop();
    }

    private float diameter() {
        return style.number("size", style.is("size", "large") ? 36 : 20);
    }

    private void startOrStop() {
        if (pane.isShowing() && style.flag("animating", true)) {
            frames.start();
        } else {
            frames.stop();
        }
    }

    private void turn() {
        angle = (angle + DEGREES_A_FRAME) % 360;
        pane.repaint();
    }
}
