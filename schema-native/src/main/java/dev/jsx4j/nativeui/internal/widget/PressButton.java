package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.Decoration;
import dev.jsx4j.nativeui.internal.paint.Outline;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.FocusEvent;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JButton;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import javax.swing.plaf.basic.BasicButtonUI;
import org.jspecify.annotations.Nullable;

/** An unseen button that gives a widget Swing's handling of the mouse, the keyboard and screen readers. */
final class PressButton extends JButton {
    private static final int LONG_PRESS_MILLIS = 500;

    private final Widget widget;
    private final Timer longPress = new Timer(LONG_PRESS_MILLIS, event -> heldLong());
    private @Nullable Shape target;
    private boolean down;
    private boolean hovered;
    private boolean wasLong;
    private boolean showsFocus;

    PressButton(Widget widget, Runnable onPress) {
        this.widget = widget;
        setOpaque(false);
        setBorder(null);
        setRolloverEnabled(true);
        longPress.setRepeats(false);
        getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "pressed");
        getInputMap().put(KeyStroke.getKeyStroke("released ENTER"), "released");
        addChangeListener(event -> stateChanged());
        addActionListener(event -> {
            if (!wasLong) {
                onPress.run();
            }
        });
        widget.pane.add(this);
    }

    boolean isDown() {
        return down;
    }

    /** Covers an area that is relative to the widget's box. */
    void cover(Shape area) {
        target = area;
        setBounds(widget.inPane(area.getBounds()));
    }

    void drawFocus(Graphics2D inBox) {
        if (showsFocus) {
            Decoration.drawFocusRing(inBox, Outline.of(widget.box, widget.style));
        }
    }

    @Override
    public void updateUI() {
        setUI(new BasicButtonUI());
    }

    @Override
    public void paint(Graphics graphics) {
        // The widget draws what is to be seen.
    }

    @Override
    public boolean contains(int x, int y) {
        return target != null
                && !widget.style.is("pointerEvents", "box-none")
                && target.contains(x + getX() + widget.ink.x, y + getY() + widget.ink.y);
    }

    @Override
    public void removeNotify() {
        longPress.stop();
        super.removeNotify();
    }

    @Override
    protected void processFocusEvent(FocusEvent event) {
        showsFocus = event.getID() == FocusEvent.FOCUS_GAINED && !down;
        TabOrder.reveal(widget, event);
        widget.pane.repaint();
        super.processFocusEvent(event);
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessiblePress();
        }
        return accessibleContext;
    }

    private void stateChanged() {
        if (hovered != model.isRollover()) {
            hovered = !hovered;
            widget.fire(hovered ? "onHoverIn" : "onHoverOut");
        }
        if (down != (model.isArmed() && model.isPressed())) {
            down = !down;
            wasLong = false;
            if (down && widget.handles("onLongPress")) {
                longPress.restart();
            } else {
                longPress.stop();
            }
            widget.fire(down ? "onPressIn" : "onPressOut");
        }
    }

    private void heldLong() {
        wasLong = true;
        widget.fire("onLongPress");
    }

    private final class AccessiblePress extends AccessibleJButton {
        @Override
        public AccessibleRole getAccessibleRole() {
            return Speech.role(widget, widget.role());
        }

        @Override
        public @Nullable String getAccessibleName() {
            return Speech.name(widget);
        }

        @Override
        public @Nullable String getAccessibleDescription() {
            return Speech.hint(widget);
        }
    }
}
