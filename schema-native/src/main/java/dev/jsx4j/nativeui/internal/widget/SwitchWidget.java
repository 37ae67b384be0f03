package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Map;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A {@code <switch>}. */
final class SwitchWidget extends Widget {
    private static final int WIDTH = 44;
    private static final int HEIGHT = 26;
    private static final int RIM = 3;

    private final PressButton button = new PressButton(this, this::toggle);

    SwitchWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.measureWith((maxWidth, maxHeight) -> new Size(WIDTH, HEIGHT));
    }

    @Override
    Attributes withDefaults(Attributes attributes) {
        return attributes.withDefaults(Map.of("borderRadius", HEIGHT / 2));
    }

    @Override
    void restyled() {
        button.setEnabled(!style.flag("disabled", false));
        button.setSelected(style.flag("value", button.isSelected()));
    }

    /** The track keeps its size in a box that is stretched or squeezed. */
    @Override
    Rectangle ownInk() {
        Rectangle room = box.content();
        return new Rectangle(
                room.x + (box.rightToLeft() ? room.width - WIDTH : 0),
                room.y + (room.height - HEIGHT) / 2,
                WIDTH,
                HEIGHT);
    }

    @Override
    void arrange() {
        button.cover(ownInk());
    }

    @Override
    void draw(Graphics2D graphics) {
        Rectangle track = ownInk();
        boolean on = button.isSelected();
        Color color = on ? style.color("trackColor", Palette.ACCENT) : Palette.TRACK;
        graphics.setColor(Palette.faded(
                style.members("trackColor").color(String.valueOf(on), color), button.isEnabled() ? 1 : 0.4f));
        graphics.fill(new RoundRectangle2D.Float(track.x, track.y, WIDTH, HEIGHT, HEIGHT, HEIGHT));
        int travel = on == box.rightToLeft() ? 0 : WIDTH - HEIGHT;
        graphics.setColor(style.color("thumbColor", Color.WHITE));
        graphics.fill(new Ellipse2D.Float(track.x + RIM + travel, track.y + RIM, HEIGHT - 2 * RIM, HEIGHT - 2 * RIM));
    }

    @Override
    JComponent control() {
        return button;
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.TOGGLE_BUTTON;
    }

    @Override
    @Nullable
    String spokenName() {
        return Speech.textBeside(this);
    }

    private void toggle() {
        boolean wanted = !button.isSelected();
        if (!style.has("value")) {
            button.setSelected(wanted);
        }
        fire("onValueChange", wanted);
    }
}
