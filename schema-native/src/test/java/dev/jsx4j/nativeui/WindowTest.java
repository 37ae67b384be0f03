package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Desk.await;
import static dev.jsx4j.nativeui.Screen.find;
import static dev.jsx4j.nativeui.Screen.settle;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import dev.jsx4j.nativeui.internal.yoga.YogaNode;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.awt.event.WindowEvent;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What needs a display. The example's test has the real clicks and keys. */
class WindowTest {
    @BeforeEach
    void needsADisplay() {
        Desk.assumeAvailable(!GraphicsEnvironment.isHeadless(), "There is no display. Run under xvfb-run.");
    }

    @Test
    void autoFocusTakesTheFocusAndAReorderingKeepsIt() {
        Element<Native> first = element("textInput", "key: 1");
        Element<Native> second = element("textInput", "key: 2, testID: 'second', autoFocus: true");
        try (Mount mount = Native.window("Focus", view("", first, second))) {
            JTextField field = find(mount, "second", JTextField.class);
            await(field::isFocusOwner);
            mount.update(view("", second, first));
            await(() -> field.getParent().getY() == 0);
            settle();

            assertThat(EventThread.call(field::isFocusOwner)).isTrue();
        }
    }

    @Test
    void tabLeavesForTheSwingComponentsAroundTheMount() {
        JFrame frame = EventThread.call(JFrame::new);
        JTextField after = EventThread.call(JTextField::new);
        try (Mount mount = Native.mount(frame, element("textInput", "testID: 'field', autoFocus: true"))) {
            EventThread.run(() -> {
                frame.add(after, BorderLayout.SOUTH);
                frame.pack();
                frame.setVisible(true);
            });
            JTextField field = find(mount, "field", JTextField.class);
            await(field::isFocusOwner);
            EventThread.run(field::transferFocus);
            await(after::isFocusOwner);
            EventThread.run(after::transferFocus);
            await(field::isFocusOwner);
        } finally {
            EventThread.run(frame::dispose);
        }
    }

    @Test
    void aModalSlidesIn() {
        try (Mount mount = Native.window("Modal", 100, 100, view(""))) {
            JComponent modal = EventThread.call(() -> {
                mount.update(view("", element("modal", "testID: 'modal', animationType: 'slide'")));
                JComponent pane = find(mount, "modal", JComponent.class);
                assertThat(pane.getY()).isPositive();
                return pane;
            });
            await(() -> modal.getY() == 0);
        }
    }

    @Test
    void closingTheWindowFreesItsNodesHoweverDeepTheyAre() {
        int before = EventThread.call(YogaNode::liveCount);
        Element<Native> tree = text("", "deep");
        for (int depth = 1; depth < 512; depth++) {
            tree = element("scrollView", "", tree);
        }
        JComponent stage = Native.window("Deep", 100, 100, tree).component();
        EventThread.run(() -> {
            stage.paintImmediately(0, 0, 100, 100);
            assertThat(YogaNode.liveCount()).isGreaterThan(before + 512);
            Window window = SwingUtilities.getWindowAncestor(stage);
            window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
        });
        await(() -> YogaNode.liveCount() == before);
    }
}
