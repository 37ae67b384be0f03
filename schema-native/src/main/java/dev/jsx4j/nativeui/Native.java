package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.Offscreen;
import dev.jsx4j.nativeui.internal.yoga.Size;
import dev.jsx4j.spi.Schema;
import java.awt.Container;

/**
 * Shows a desktop user interface made of React Native's elements, which Yoga lays out and Swing draws. Importing this
 * class also makes the markup of a template native, with the type {@code Element<Native>}.
 *
 * <pre>{@code
 * Mount window = Native.window("Status", <view padding={16}><text>Working</text></view>);
 * window.update(<view padding={16}><text>Done</text></view>);
 * }</pre>
 *
 * <p>{@link #png(Element)} and {@link #layout(Element)} need no display, so they suit tests.
 *
 * <p>Every method may be called from any thread, and waits for Swing's event thread. Each checks its element first, and
 * throws {@link dev.jsx4j.MarkupException} if the element is refused or one of its images cannot be read.
 */
public final class Native {
    private Native() {}

    /**
     * Opens a window as large as the element asks for. Closing the window closes the mount, and the other way round.
     *
     * @throws java.awt.HeadlessException if there is no display
     */
    public static Mount window(String title, Element<Native> element) {
        return LiveMount.inWindow(title, null, element);
    }

    /**
     * Opens a window with this much room for the element.
     *
     * @throws java.awt.HeadlessException if there is no display
     */
    public static Mount window(String title, int width, int height, Element<Native> element) {
        return LiveMount.inWindow(title, new Size(width, height), element);
    }

    /** Adds the element to a Swing container as one component, which the container's layout manager sizes. */
    public static Mount mount(Container container, Element<Native> element) {
        return LiveMount.in(container, element);
    }

    /** Draws the element as large as it asks for. This needs no display. */
    public static byte[] png(Element<Native> element) {
        return Offscreen.png(Schema.of(Native.class), element, null);
    }

    /** Draws the element as a window of this size would show it. This needs no display. */
    public static byte[] png(Element<Native> element, int width, int height) {
        return Offscreen.png(Schema.of(Native.class), element, new Size(width, height));
    }

    /**
     * Returns the element as a JSON tree in which each element also has a {@code layout}, with the members of
     * {@link Layout}. Handlers are left out. A fragment of several elements gives an array. This needs no display.
     */
    public static String layout(Element<Native> element) {
        return Offscreen.layout(Schema.of(Native.class), element, null);
    }

    /** Returns the layout that the element would have in a window of this size. */
    public static String layout(Element<Native> element, int width, int height) {
        return Offscreen.layout(Schema.of(Native.class), element, new Size(width, height));
    }
}
