package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.tree.SpecContent;
import dev.jsx4j.nativeui.internal.yoga.Box;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** An element with the box that layout gave it. It stays valid after its widget is disposed. */
public record Placed(Spec spec, Rectangle bounds, List<Placed> children) {
    /** Returns the children of a widget whose box starts at this place on the stage. */
    static List<Placed> childrenOf(Widget parent, int x, int y) {
        List<Placed> placed = new ArrayList<>();
        for (Widget child : parent.childrenInLayout()) {
            Box box = child instanceof ModalWidget modal && modal.isOpen() ? child.box.moved(-x, -y) : child.box;
            List<Placed> inner = childrenOf(child, x + box.x(), y + box.y());
            // A list's content is what it shows, not what its template says.
            Spec spec = child instanceof ListWidget
                    ? child.spec.withContent(
                            inner.stream().<SpecContent>map(Placed::spec).toList())
                    : child.spec;
            placed.add(new Placed(spec, box.bounds(), inner));
        }
        return placed;
    }
}
