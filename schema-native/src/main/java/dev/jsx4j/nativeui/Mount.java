package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import javax.swing.JComponent;

/** An element on the screen. Its methods may be called from any thread. Not for implementing: methods may be added. */
public interface Mount extends AutoCloseable {
    /**
     * Shows another element, keeping the components that have the same tag and the same {@code key} or position.
     *
     * <p>In a handler, or elsewhere on Swing's event thread, the change is made at once. Other threads do not wait for
     * it, and of several updates that are waiting only the last is shown. After {@link #close()} nothing is shown.
     *
     * @throws dev.jsx4j.MarkupException if the element is refused, in which case the screen stays as it is
     */
    void update(Element<Native> element);

    /** Returns the Swing component that holds the element. Use it on the event thread only. */
    JComponent component();

    /** Removes the element and frees its native memory. Closing twice does no harm. */
    @Override
    void close();
}
