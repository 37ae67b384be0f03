package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parent of the top-level elements. A lone one is Yoga's root itself, so it fills the room that it is given.
 * Several stand in a column.
 */
final class RootWidget extends Widget {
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
        return room.orElse(taken);
    }
}
