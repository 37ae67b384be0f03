package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.ScrollStyles;
import dev.jsx4j.nativeui.internal.tree.Spec;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import javax.accessibility.AccessibleRole;

/** A {@code <scrollView>}. All its children are on the sheet, whose node is laid out inside its own. */
final class ScrollWidget extends ScrollingWidget {
    ScrollWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.setChildren(List.of(sheetNode));
    }

    @Override
    void styleNodes() {
        node.setStyle(ScrollStyles.viewport(style), conformance);
        sheetNode.setStyle(ScrollStyles.content(style), conformance);
    }

    @Override
    void laidOut() {
        placeSheet(sheetNode.box());
    }

    @Override
    void arrange() {
        children.arrange(sheetBox.x(), sheetBox.y());
        Rectangle window = box.inner();
        int visible = isHorizontal() ? window.width : window.height;
        int total = Math.max(visible, isHorizontal() ? sheetBox.width() : sheetBox.height());
        int kept = Math.min(offset(), total - visible);
        showBar(runsBackwards() ? total - visible - kept : kept, visible, total);
        barMoved();
    }

    @Override
    void barMoved() {
        int value = bar.getValue();
        moveSheet(value, runsBackwards() ? bar.getMaximum() - bar.getVisibleAmount() - value : value);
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

    private boolean runsBackwards() {
        return isHorizontal() && box.rightToLeft();
    }
}
