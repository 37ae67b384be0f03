package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.Decoration;
import dev.jsx4j.nativeui.internal.paint.Outline;
import dev.jsx4j.nativeui.internal.style.Attributes;
import java.awt.AWTEvent;
import java.awt.AlphaComposite;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A widget's Swing component. It is larger than the widget's box where a shadow or a child reaches beyond that. */
final class Pane extends JComponent implements Accessible {
    final Widget widget;

    Pane(Widget widget) {
        this.widget = widget;
        // A box keeps the mouse from what it covers.
        enableEvents(AWTEvent.MOUSE_EVENT_MASK);
    }

    void restyle() {
        Attributes style = widget.style;
        setVisible(!style.is("display", "none"));
        setName(style.has("testID") || style.has("id") ? style.text("testID", style.text("id", "")) : null);
        Cursor cursor = style.is("cursor", "pointer") ? Cursor.getPredefinedCursor(Cursor.HAND_CURSOR) : null;
        if (cursor != null || isCursorSet()) {
            setCursor(cursor);
        }
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    @Override
    public void paint(Graphics target) {
        Attributes style = widget.style;
        Graphics2D graphics = (Graphics2D) target.create();
        if (widget.opacity() < 1) {
            float outer = graphics.getComposite() instanceof AlphaComposite composite ? composite.getAlpha() : 1;
            graphics.setComposite(AlphaComposite.SrcOver.derive(outer * widget.opacity()));
        }
        Graphics2D inBox = inBox(graphics);
        Decoration.drawBelowContent(inBox, widget.box, style);
        if (widget.clips()) {
            graphics.clip(AffineTransform.getTranslateInstance(-widget.ink.x, -widget.ink.y)
                    .createTransformedShape(Outline.of(widget.box, style)
                            .inside(widget.box.border())
                            .shape()));
        }
        Graphics2D content = inBox(graphics);
        widget.draw(content);
        content.dispose();
        paintChildren(graphics);
        widget.drawOnTop(graphics);
        Decoration.drawAboveContent(inBox, widget.box, style);
        if (widget.control() instanceof PressButton button) {
            button.drawFocus(inBox);
        }
        inBox.dispose();
        graphics.dispose();
    }

    @Override
    public boolean contains(int x, int y) {
        Attributes style = widget.style;
        if (!super.contains(x, y) || style.is("pointerEvents", "none") || isShielded()) {
            return false;
        }
        boolean inBox = widget.inPane(widget.box.outer()).contains(x, y);
        if (!inBox && widget.clips()) {
            return false;
        }
        if (inBox && !style.is("pointerEvents", "box-none") && !passesPressesOn()) {
            return true;
        }
        for (int i = 0; i < getComponentCount(); i++) {
            Component inner = getComponent(i);
            if (inner.isVisible() && inner.contains(x - inner.getX(), y - inner.getY())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessiblePane();
        }
        return accessibleContext;
    }

    private boolean isShielded() {
        return widget.parent != null && widget.parent.style.is("pointerEvents", "box-only");
    }

    /**
     * Returns whether the widget is inside a pressable or a span. The button that takes their presses lies below their
     * children, so the children must let the mouse through.
     */
    private boolean passesPressesOn() {
        for (Widget inner = widget; inner.parent != null && !(inner instanceof ModalWidget); inner = inner.parent) {
            if (inner.parent.control() instanceof PressButton || inner instanceof SpanWidget) {
                return true;
            }
        }
        return false;
    }

    private Graphics2D inBox(Graphics2D inPane) {
        Graphics2D graphics = (Graphics2D) inPane.create();
        graphics.translate(-widget.ink.x, -widget.ink.y);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    /** Describes the element to screen readers. If the element has a button or a field, that describes it instead. */
    private final class AccessiblePane extends AccessibleJComponent {
        @Override
        public AccessibleRole getAccessibleRole() {
            return widget.control() == null ? Speech.role(widget, widget.role()) : AccessibleRole.PANEL;
        }

        @Override
        public @Nullable String getAccessibleName() {
            return widget.control() == null ? Speech.name(widget) : null;
        }

        @Override
        public @Nullable String getAccessibleDescription() {
            return widget.control() == null ? Speech.hint(widget) : null;
        }

        /** Screen readers need the template's order, and Swing holds the children topmost first. */
        @Override
        public @Nullable Accessible getAccessibleChild(int index) {
            return super.getAccessibleChild(getAccessibleChildrenCount() - 1 - index);
        }
    }
}
