package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.YogaNode;
import java.awt.Adjustable;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <scrollView>}. It has two Yoga nodes: its own is the visible area, and one inside that holds the children
 * and may be larger.
 */
final class ScrollWidget extends Widget {
    private static final Set<String> FLOW_KEYS =
            Set.of("flexDirection", "flexWrap", "alignContent", "gap", "rowGap", "columnGap");

    private final YogaNode contentNode = new YogaNode();
    private final ThinScrollBar bar = new ThinScrollBar();
    private final JComponent content = new Sheet();
    private Box contentBox = Box.EMPTY;
    private int offset;

    ScrollWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.setChildren(List.of(contentNode));
        pane.add(bar);
        pane.add(content);
        bar.getModel().addChangeListener(event -> scrolled());
        pane.addMouseWheelListener(this::wheelMoved);
        List.of("UP", "LEFT").forEach(key -> Keys.bind(pane, key, () -> scrollBy(-bar.getUnitIncrement())));
        List.of("DOWN", "RIGHT").forEach(key -> Keys.bind(pane, key, () -> scrollBy(bar.getUnitIncrement())));
        Keys.bind(pane, "PAGE_UP", () -> scrollBy(-bar.getVisibleAmount()));
        Keys.bind(pane, "PAGE_DOWN", () -> scrollBy(bar.getVisibleAmount()));
    }

    @Override
    void styleNodes() {
        String axis = isHorizontal() ? "row" : "column";
        Predicate<String> forContent = name -> FLOW_KEYS.contains(name) || name.startsWith("padding");
        Attributes outer =
                style.only(forContent.negate()).withDefaults(Map.of("overflow", "scroll", "flexDirection", axis));
        node.setStyle(outer.withDefaults(
                style.has("flex") ? Map.of("flexShrink", 1) : Map.of("flexGrow", 1, "flexShrink", 1)));
        contentNode.setStyle(style.only(forContent).withDefaults(Map.of("flexDirection", axis, "flexGrow", 1)));
    }

    @Override
    void restyled() {
        bar.setOrientation(isHorizontal() ? Adjustable.HORIZONTAL : Adjustable.VERTICAL);
        bar.setEnabled(style.flag("scrollEnabled", true));
    }

    @Override
    void adopt(List<Widget> flowing) {
        contentNode.setChildren(flowing.stream().map(child -> child.node).toList());
    }

    @Override
    Container host() {
        return content;
    }

    @Override
    void laidOut() {
        Box next = contentNode.box();
        if (next.x() != contentBox.x() || next.y() != contentBox.y()) {
            children.list().forEach(Widget::touch);
        }
        contentBox = next;
    }

    @Override
    Box boxOf(Widget child) {
        return child.node.box().moved(contentBox.x(), contentBox.y());
    }

    @Override
    boolean clips() {
        return true;
    }

    @Override
    void arrange() {
        children.arrange(contentBox.x(), contentBox.y());
        Rectangle window = box.inner();
        int visible = isHorizontal() ? window.width : window.height;
        int total = Math.max(visible, isHorizontal() ? contentBox.width() : contentBox.height());
        int kept = Math.min(offset, total - visible);
        bar.setValues(runsBackwards() ? total - visible - kept : kept, visible, 0, total);
        bar.setBlockIncrement(visible);
        bar.setVisible(total > visible);
        boolean shown =
                style.flag(isHorizontal() ? "showsHorizontalScrollIndicator" : "showsVerticalScrollIndicator", true);
        int thickness = shown ? ThinScrollBar.THICKNESS : 0;
        bar.setBounds(inPane(
                isHorizontal()
                        ? new Rectangle(window.x, window.y + window.height - thickness, window.width, thickness)
                        : new Rectangle(window.x + window.width - thickness, window.y, thickness, window.height)));
        bar.doLayout();
        scrolled();
    }

    /** If nothing inside takes the focus, the bar does, so that the keyboard can scroll. */
    @Override
    void addStops(List<Component> stops) {
        int before = stops.size();
        children.addStops(stops);
        if (stops.size() == before && bar.isVisible()) {
            stops.add(bar);
        }
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.SCROLL_PANE;
    }

    @Override
    void disposing() {
        contentNode.free();
    }

    private boolean isHorizontal() {
        return style.flag("horizontal", false);
    }

    private boolean runsBackwards() {
        return isHorizontal() && box.rightToLeft();
    }

    private void scrollBy(int distance) {
        if (bar.isEnabled()) {
            bar.setValue(bar.getValue() + distance);
        }
    }

    private void scrolled() {
        Rectangle window = box.inner();
        int value = bar.getValue();
        content.setBounds(inPane(new Rectangle(
                window.x - (isHorizontal() ? value : 0),
                window.y - (isHorizontal() ? 0 : value),
                contentBox.width(),
                contentBox.height())));
        int fromStart = runsBackwards() ? bar.getMaximum() - bar.getVisibleAmount() - value : value;
        if (fromStart != offset) {
            offset = fromStart;
            fireLater("onScroll", offset);
        }
    }

    /** At its end, it leaves the wheel to whatever scrolls around it. */
    private void wheelMoved(MouseWheelEvent event) {
        int before = bar.getValue();
        scrollBy((int) Math.round(event.getPreciseWheelRotation() * event.getScrollAmount() * bar.getUnitIncrement()));
        Container outer = pane.getParent();
        while (outer != null && outer.getMouseWheelListeners().length == 0) {
            outer = outer.getParent();
        }
        if (bar.getValue() == before && outer != null) {
            outer.dispatchEvent(SwingUtilities.convertMouseEvent(pane, event, outer));
        }
    }

    /** The component that holds the children's panes, and that scrolling moves. */
    private final class Sheet extends JPanel {
        Sheet() {
            super(null, false);
            setOpaque(false);
        }

        /** Skips JPanel's own painting, whose extra calls would overflow the stack in a deep tree. */
        @Override
        public void paint(Graphics graphics) {
            paintChildren(graphics);
        }

        @Override
        public boolean isOptimizedDrawingEnabled() {
            return false;
        }

        @Override
        public void scrollRectToVisible(Rectangle area) {
            int start = isHorizontal() ? area.x : area.y;
            int end = start + (isHorizontal() ? area.width : area.height);
            bar.setValue(Math.min(start, Math.max(bar.getValue(), end - bar.getVisibleAmount())));
            super.scrollRectToVisible(area);
        }

        /** Screen readers need the template's order, and Swing holds the children topmost first. */
        @Override
        public AccessibleContext getAccessibleContext() {
            if (accessibleContext == null) {
                accessibleContext = new AccessibleJPanel() {
                    @Override
                    public @Nullable Accessible getAccessibleChild(int index) {
                        return super.getAccessibleChild(getAccessibleChildrenCount() - 1 - index);
                    }
                };
            }
            return accessibleContext;
        }
    }
}
