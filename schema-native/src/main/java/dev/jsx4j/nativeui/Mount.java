package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import javax.swing.JComponent;

/**
 * An element that is on the screen, in a window or in a Swing container. To change what it shows, make a new element
 * and call {@link #update}.
 *
 * <p>The methods may be called from any thread. Do not implement this interface: methods may be added.
 */
public interface Mount extends AutoCloseable {
    /**
     * Shows another element. A tag keeps its state, such as the focus and typed text, if the new element has the same
     * tag with the same {@code key} or in the same position.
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
