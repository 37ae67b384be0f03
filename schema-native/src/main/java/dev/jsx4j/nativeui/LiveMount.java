package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import dev.jsx4j.nativeui.internal.tree.Picture;
import dev.jsx4j.nativeui.internal.tree.Snapshot;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.widget.Stage;
import dev.jsx4j.nativeui.internal.yoga.Conformance;
import dev.jsx4j.nativeui.internal.yoga.Size;
import dev.jsx4j.spi.Schema;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A {@link Stage} in a window or a container. Updates from other threads wait here for the event thread. */
final class LiveMount implements Mount, Stage.Owner {
    private static final int LARGEST_WINDOW = 16_384;

    private final Stage stage = new Stage(this);
    private final @Nullable JFrame window;

    /** The size that the window was opened with, if the caller gave one. */
    private final @Nullable Size size;

    private final AtomicReference<@Nullable Spec> waiting = new AtomicReference<>();
    private volatile Map<String, Picture> pictures;

    private LiveMount(Snapshot first, @Nullable JFrame window, @Nullable Size size) {
        this.size = size;
        this.window = window;
        this.pictures = first.pictures();
        stage.update(first.root());
    }

    static Mount in(Container container, Element<Native> element) {
        Objects.requireNonNull(container, "container");
        Snapshot first = snapshot(element, Map.of(), null);
        return EventThread.call(() -> {
            LiveMount mount = new LiveMount(first, null, null);
            container.add(mount.stage);
            container.revalidate();
            container.repaint();
            return mount;
        });
    }

    static Mount inWindow(String title, @Nullable Size size, Element<Native> element) {
        if (size != null) {
            size.requireWithin(LARGEST_WINDOW);
        }
        Snapshot first = snapshot(element, Map.of(), size);
        if (GraphicsEnvironment.isHeadless()) {
            throw new HeadlessException("A window needs a display. Native.png and Native.layout work without one.");
        }
        return EventThread.call(() -> {
            JFrame window = new JFrame(title);
            LiveMount mount = new LiveMount(first, window, size);
            mount.open(window);
            return mount;
        });
    }

    @Override
    public void update(Element<Native> element) {
        Snapshot next = snapshot(element, pictures, size);
        pictures = next.pictures();
        boolean scheduled = waiting.getAndSet(next.root()) != null;
        if (EventQueue.isDispatchThread() && !stage.isUpdating()) {
            showWaiting();
        } else if (!scheduled) {
            EventQueue.invokeLater(this::showWaiting);
        }
    }

    @Override
    public JComponent component() {
        return stage;
    }

    @Override
    public void close() {
        EventThread.run(() -> {
            if (stage.isUpdating()) {
                EventQueue.invokeLater(this::close);
                return;
            }
            Container container = stage.getParent();
            if (container != null) {
                container.remove(stage);
                container.revalidate();
                container.repaint();
            }
            stage.dispose();
            pictures = Map.of();
            if (window != null) {
                window.dispose();
            }
        });
    }

    @Override
    public Layout layoutEvent(Rectangle box) {
        return new Layout(box.x, box.y, box.width, box.height);
    }

    /** No caller waits for a row, so its failure goes where that of a handler does. */
    @Override
    public void rowFailed(RuntimeException failure) {
        EventQueue.invokeLater(() -> {
            throw failure;
        });
    }

    private void open(JFrame frame) {
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                close();
            }
        });
        Rectangle screen = frame.getGraphicsConfiguration().getBounds();
        if (size == null) {
            stage.fit(null);
        }
        Dimension wanted = size == null ? stage.getSize() : new Dimension((int) size.width(), (int) size.height());
        stage.setPreferredSize(
                new Dimension(Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height)));
        frame.add(stage);
        // Centred before pack() makes the native window. On X11, AWT can miss a move right after that, and then
        // misplaces all that it puts on the screen.
        frame.setSize(stage.getPreferredSize());
        frame.setLocationRelativeTo(null);
        frame.pack();
        frame.setVisible(true);
    }

    private void showWaiting() {
        Spec next = waiting.getAndSet(null);
        if (next != null) {
            stage.update(next);
        }
    }

    private static Snapshot snapshot(Element<Native> element, Map<String, Picture> knownPictures, @Nullable Size size) {
        return Snapshot.of(Schema.of(Native.class), element, knownPictures, size, Conformance.STRICT);
    }
}
