package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** An element mounted in a panel that is on no display, and a user who sends it events. */
final class Screen implements AutoCloseable {
    final JPanel panel = new JPanel(new BorderLayout());
    final Mount mount;

    Screen(int width, int height, Element<Native> element) {
        mount = Native.mount(panel, element);
        resize(width, height);
    }

    static Stream<Component> descendants(Component root) {
        List<Component> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Container container) {
                all.addAll(List.of(container.getComponents()));
            }
        }
        return all.stream();
    }

    /** Finds the first component of a type at or below the one with this testID. */
    static <T> T find(Mount mount, String testId, Class<T> type) {
        return EventThread.call(() -> descendants(mount.component())
                .filter(component -> testId.equals(component.getName()))
                .flatMap(Screen::descendants)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow());
    }

    /** Waits for what has been posted to the event thread, and for what that posts in turn. */
    static void settle() {
        EventThread.run(() -> {});
        EventThread.run(() -> {});
    }

    void resize(int width, int height) {
        EventThread.run(() -> {
            panel.setSize(width, height);
            panel.doLayout();
            mount.component().doLayout();
        });
    }

    void update(Element<Native> element) {
        mount.update(element);
        settle();
    }

    JComponent pane(String testId) {
        return find(mount, testId, JComponent.class);
    }

    JTextComponent field(String testId) {
        return find(mount, testId, JTextComponent.class);
    }

    void type(String testId, String keys) {
        EventThread.run(() -> keys.chars().forEach(key -> field(testId).replaceSelection(Character.toString(key))));
    }

    void click(int x, int y) {
        mouse(
                x,
                y,
                MouseEvent.MOUSE_ENTERED,
                MouseEvent.MOUSE_PRESSED,
                MouseEvent.MOUSE_RELEASED,
                MouseEvent.MOUSE_EXITED);
    }

    void mouse(int x, int y, int... eventIds) {
        EventThread.run(() -> {
            Component target = SwingUtilities.getDeepestComponentAt(panel, x, y);
            Point at = SwingUtilities.convertPoint(panel, x, y, target);
            for (int id : eventIds) {
                int button = id == MouseEvent.MOUSE_PRESSED || id == MouseEvent.MOUSE_RELEASED
                        ? MouseEvent.BUTTON1
                        : MouseEvent.NOBUTTON;
                target.dispatchEvent(new MouseEvent(target, id, 0, 0, at.x, at.y, 0, 0, 1, false, button));
            }
        });
    }

    void wheel(int x, int y, int notches) {
        EventThread.run(() -> {
            Component target = SwingUtilities.getDeepestComponentAt(panel, x, y);
            while (target != panel && target.getMouseWheelListeners().length == 0) {
                target = target.getParent();
            }
            target.dispatchEvent(new MouseWheelEvent(
                    target,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    1,
                    notches));
        });
    }

    int[] pixels() {
        return EventThread.call(() -> {
            BufferedImage image = new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            panel.print(graphics);
            graphics.dispose();
            return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        });
    }

    @Override
    public void close() {
        mount.close();
    }
}
