package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.Layout;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Box;
import java.util.ArrayList;
import java.util.List;

/** An element with its box, apart from the widget that showed it. */
public record Placed(Spec spec, Layout layout, List<Placed> children) {
    /** Returns the children of a widget whose box starts at this place on the stage. */
    static List<Placed> childrenOf(Widget parent, int x, int y) {
        List<Placed> placed = new ArrayList<>();
        for (Widget child : parent.children.list()) {
            Box box = child instanceof ModalWidget modal && modal.isOpen() ? child.box.moved(-x, -y) : child.box;
            placed.add(new Placed(child.spec, box.layout(), childrenOf(child, x + box.x(), y + box.y())));
        }
        return placed;
    }
}
