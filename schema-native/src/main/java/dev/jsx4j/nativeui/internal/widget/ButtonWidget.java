package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.Outline;
import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.text.Paragraph;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Measurer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.util.Map;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;

/** A {@code <button>}. */
final class ButtonWidget extends Widget {
    private static final Map<String, Object> LOOK =
            Map.of("paddingHorizontal", 16, "paddingVertical", 8, "borderRadius", 6);

    private final PressButton button = new PressButton(this, () -> fire("onPress"));
    private Paragraph title = Paragraph.of("", Attributes.NONE);

    ButtonWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.measureWith(Measurer.of(() -> title));
    }

    @Override
    Attributes withDefaults(Attributes attributes) {
        return attributes.withDefaults(LOOK);
    }

    @Override
    void restyled() {
        button.setEnabled(!style.flag("disabled", false));
        Color face = face();
        boolean light = 0.299 * face.getRed() + 0.587 * face.getGreen() + 0.114 * face.getBlue() > 170;
        String color = !button.isEnabled() ? "#64748b" : light ? "black" : "white";
        title = Paragraph.of(
                spokenName(), new Attributes(Map.of("color", color, "fontWeight", "bold", "textAlign", "center")));
        node.remeasure();
    }

    @Override
    void arrange() {
        button.cover(box.outer());
    }

    @Override
    void draw(Graphics2D graphics) {
        Shape shape = Outline.of(box, style).shape();
        graphics.setColor(face());
        graphics.fill(shape);
        graphics.setColor(Palette.faded(
                Color.BLACK, button.isDown() ? 0.2f : button.getModel().isRollover() ? 0.08f : 0));
        graphics.fill(shape);
        Rectangle area = box.content();
        area.y += (area.height - (int) title.measure(area.width, area.height).height()) / 2;
        title.set(area, box.rightToLeft()).draw(graphics);
    }

    @Override
    JComponent control() {
        return button;
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.PUSH_BUTTON;
    }

    @Override
    String spokenName() {
        return style.text("title", "");
    }

    private Color face() {
        return button.isEnabled() ? style.color("color", Palette.ACCENT) : Palette.TRACK;
    }
}
