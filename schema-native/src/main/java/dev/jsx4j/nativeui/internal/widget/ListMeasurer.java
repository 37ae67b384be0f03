package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Measurer;
import dev.jsx4j.nativeui.internal.yoga.Size;

/**
 * Tells Yoga how large a {@code <flatList>} would like to be: as wide as it may, and as high as its content. Where the
 * room has no bound, as inside a {@code <scrollView>}, it asks for 800 by 600 at most, since it would else make all rows.
 */
final class ListMeasurer implements Measurer {
    /** Until the rows have been laid out, it asks for all the room. */
    private float contentHeight = Float.POSITIVE_INFINITY;

    private float mostRoomOffered;

    @Override
    public Size measure(float maxWidth, float maxHeight) {
        float room = Float.isFinite(maxHeight) ? maxHeight : Spec.DEFAULT_WINDOW.height();
        mostRoomOffered = Math.max(mostRoomOffered, room);
        return new Size(
                Float.isFinite(maxWidth) ? maxWidth : Spec.DEFAULT_WINDOW.width(), Math.min(room, contentHeight));
    }

    /** Takes the height of the content, and returns whether that changes an answer that Yoga has been given. */
    boolean setContentHeight(int height) {
        boolean matters = Math.min(mostRoomOffered, height) != Math.min(mostRoomOffered, contentHeight);
        contentHeight = height;
        return matters;
    }
}
