package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.tree.Spec;
import java.awt.Rectangle;
import java.util.Objects;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;

/** A {@code <pressable>}. */
final class PressableWidget extends Widget {
    private final PressButton button = new PressButton(this, () -> fire("onPress"));

    PressableWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
    }

    @Override
    void restyled() {
        button.setEnabled(!style.flag("disabled", false));
        button.setSelected(style.flag("aria-checked", false));
    }

    @Override
    Rectangle ownInk() {
        Rectangle area = box.outer();
        int slop = Math.round(style.number("hitSlop", 0));
        area.grow(slop, slop);
        return area;
    }

    @Override
    void arrange() {
        super.arrange();
        button.cover(ownInk());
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
        String words = spec.text();
        return words.isEmpty() && !children.list().isEmpty()
                ? Objects.requireNonNullElse(Speech.name(children.list().get(0)), "")
                : words;
    }
}
