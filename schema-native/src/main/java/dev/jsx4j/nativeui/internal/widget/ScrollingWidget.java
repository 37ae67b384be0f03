package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.ThinScrollBar;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.YogaNode;
import java.awt.Adjustable;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * The base of {@code <scrollView>} and {@code <flatList>}. Its own box is the visible area. Its children lie on a sheet
 * with a Yoga node of its own, which may be larger. The wheel and the keys move the scroll bar, and the sheet follows.
 */
abstract class ScrollingWidget extends Widget {
    final YogaNode sheetNode = new YogaNode();
    final ThinScrollBar bar = new ThinScrollBar();

    /** The sheet's box before it is scrolled, relative to the widget's. */
    Box sheetBox = Box.EMPTY;

    private final JComponent sheet = new Sheet();
    private int offset;

    ScrollingWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        pane.add(bar);
        pane.add(sheet);
        bar.getModel().addChangeListener(event -> barMoved());
        pane.addMouseWheelListener(this::wheelMoved);
        List.of("UP", "LEFT").forEach(key -> Keys.bind(pane, key, () -> scrollBy(-bar.getUnitIncrement())));
        List.of("DOWN", "RIGHT").forEach(key -> Keys.bind(pane, key, () -> scrollBy(bar.getUnitIncrement())));
        Keys.bind(pane, "PAGE_UP", () -> scrollBy(-bar.getVisibleAmount()));
        Keys.bind(pane, "PAGE_DOWN", () -> scrollBy(bar.getVisibleAmount()));
        Keys.bind(pane, "HOME", () -> scrollBy(-bar.getValue()));
        Keys.bind(pane, "END", () -> scrollBy(bar.getMaximum() - bar.getValue()));
    }

    /** Called when the bar's value or range has changed, by the user or by {@link #showBar}. */
    abstract void barMoved();

    @Override
    final void restyled() {
        bar.setOrientation(isHorizontal() ? Adjustable.HORIZONTAL : Adjustable.VERTICAL);
        bar.setEnabled(style.flag("scrollEnabled", true));
    }

    @Override
    final void adopt(List<Widget> flowing) {
        sheetNode.setChildren(flowing.stream().map(child -> child.node).toList());
    }

    @Override
    final Container host() {
        return sheet;
    }

    @Override
    final Box boxOf(Widget child) {
        return child.node.box().moved(sheetBox.x(), sheetBox.y());
    }

    @Override
    final boolean clips() {
        return true;
    }

    @Override
    final void disposing() {
        sheetNode.free();
    }

    final boolean isHorizontal() {
        return style.flag("horizontal", false);
    }

    /** Returns the distance from the start that was last reported. */
    final int offset() {
        return offset;
    }

    /** Takes the box that layout has given the sheet. */
    final void placeSheet(Box next) {
        if (next.x() != sheetBox.x() || next.y() != sheetBox.y()) {
            children.list().forEach(Widget::touch);
        }
        sheetBox = next;
    }

    /** Sets the bar's range, and puts it along the edge. */
    final void showBar(int value, int visible, int total) {
        bar.setValues(value, visible, 0, total);
        bar.setBlockIncrement(visible);
        bar.setVisible(total > visible);
        Rectangle window = box.inner();
        boolean shown =
                style.flag(isHorizontal() ? "showsHorizontalScrollIndicator" : "showsVerticalScrollIndicator", true);
        int thickness = shown ? ThinScrollBar.THICKNESS : 0;
        bar.setBounds(inPane(
                isHorizontal()
                        ? new Rectangle(window.x, window.y + window.height - thickness, window.width, thickness)
                        : new Rectangle(window.x + window.width - thickness, window.y, thickness, window.height)));
        bar.doLayout();
    }

    /** Moves the sheet so that this many of its pixels are out of sight, and tells {@code onScroll} of an offset. */
    final void moveSheet(int hidden, int fromStart) {
        Rectangle window = box.inner();
        sheet.setBounds(inPane(new Rectangle(
                window.x - (isHorizontal() ? hidden : 0),
                window.y - (isHorizontal() ? 0 : hidden),
                sheetBox.width(),
                sheetBox.height())));
        if (fromStart != offset) {
            offset = fromStart;
            fireLater("onScroll", offset);
        }
    }

    private void scrollBy(int distance) {
        if (bar.isEnabled()) {
            bar.setValue(bar.getValue() + distance);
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
            Rectangle window = inPane(box.inner());
            Rectangle target = SwingUtilities.convertRectangle(this, area, pane);
            int start = isHorizontal() ? target.x - window.x : target.y - window.y;
            int end = start + (isHorizontal() ? target.width : target.height);
            int distance = Math.min(start, Math.max(0, end - bar.getVisibleAmount()));
            bar.setValue(bar.getValue() + distance);
            target.translate(isHorizontal() ? -distance : 0, isHorizontal() ? 0 : -distance);
            pane.scrollRectToVisible(target);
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
