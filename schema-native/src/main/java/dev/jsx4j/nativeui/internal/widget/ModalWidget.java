package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.tree.Spec;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseWheelEvent;
import java.util.Map;
import javax.accessibility.AccessibleRole;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A {@code <modal>}. While it is open, its pane lies on the stage and its node is a root as large as that. */
final class ModalWidget extends Widget {
    private static final int FRAME_MILLIS = 16;
    private static final float PROGRESS_A_FRAME = 0.08f;

    private final Timer frames = new Timer(FRAME_MILLIS, event -> advance());
    private boolean open;
    private float progress = 1;
    private @Nullable Component focusBefore;

    ModalWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        Keys.bind(pane, "ESCAPE", () -> fire("onRequestClose"));
        // Keeps the wheel from whatever scrolls around the stage.
        pane.addMouseWheelListener(MouseWheelEvent::consume);
    }

    @Override
    Attributes withDefaults(Attributes attributes) {
        return attributes.flag("transparent", false)
                ? attributes
                : attributes.withDefaults(Map.of("backgroundColor", attributes.text("backdropColor", "white")));
    }

    @Override
    void restyled() {
        if (style.flag("visible", true)) {
            open();
        } else {
            close();
        }
    }

    void placeOnStage() {
        place();
        move();
    }

    boolean isOpen() {
        return open;
    }

    @Override
    float opacity() {
        return style.is("animationType", "fade") ? progress : 1;
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.DIALOG;
    }

    @Override
    void disposing() {
        close();
    }

    private void open() {
        if (open) {
            return;
        }
        open = true;
        stage.open(this);
        if (stage.isShowing()) {
            // After a quick click, the focus is still on its way to the control that opened this.
            EventQueue.invokeLater(this::rememberFocus);
            if (!style.text("animationType", "none").equals("none")) {
                progress = 0;
                frames.start();
            }
        }
        stage.focusSoon(() -> stage.getFocusTraversalPolicy().getFirstComponent(stage));
        fireLater("onShow", null);
    }

    private void rememberFocus() {
        focusBefore =
                open ? KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() : null;
    }

    private void close() {
        if (!open) {
            return;
        }
        open = false;
        frames.stop();
        progress = 1;
        if (focusBefore != null) {
            focusBefore.requestFocusInWindow();
            focusBefore = null;
        }
        stage.close(this);
    }

    private void advance() {
        progress = Math.min(1, progress + PROGRESS_A_FRAME);
        if (progress == 1) {
            frames.stop();
        }
        move();
        pane.repaint();
    }

    private void move() {
        float remaining = style.is("animationType", "slide") ? (1 - progress) * (1 - progress) : 0;
        pane.setBounds(ink.x, ink.y + Math.round(box.height() * remaining), ink.width, ink.height);
    }
}
