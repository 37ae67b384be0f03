package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.Lengths;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parent of the top-level elements. A lone one is Yoga's root itself, so it fills the room that it is given.
 * Several stand in a column.
 */
final class RootWidget extends Widget {
    /** The room for a root with {@code flex} or a size in percent, when the caller gives no size. */
    private static final Size DEFAULT_WINDOW = new Size(800, 600);

    private @Nullable Widget lone;

    RootWidget(Stage stage) {
        super(stage, null, Spec.root(List.of()));
    }

    @Override
    void adopt(List<Widget> flowing) {
        lone = flowing.size() == 1 ? flowing.get(0) : null;
        super.adopt(lone == null ? flowing : List.of());
    }

    /** Lays out, and returns the room that is taken. */
    Size layOut(Size room) {
        touch();
        Size taken = (lone == null ? this : lone).node.layOut(room);
        return new Size(
                Float.isNaN(room.width()) ? taken.width() : room.width(),
                Float.isNaN(room.height()) ? taken.height() : room.height());
    }

    /** Returns the room to lay out in where none is given: without bound, unless an element asks for a share of it. */
    Size naturalRoom() {
        return new Size(
                wantsShare("width") ? DEFAULT_WINDOW.width() : Float.NaN,
                wantsShare("height") ? DEFAULT_WINDOW.height() : Float.NaN);
    }

    private boolean wantsShare(String side) {
        if (children.flowing().isEmpty()) {
            return !children.list().isEmpty();
        }
        return children.flowing().stream()
                .map(child -> child.style)
                .filter(style -> !(style.get(side) instanceof Number))
                .anyMatch(style -> style.number("flex", 0) > 0
                        || style.number("flexGrow", 0) > 0
                        || Lengths.percentage(style.get(side)).isPresent());
    }
}
