package com.example.todo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;

/** Uses a window with the real mouse and keyboard, and finds its way by accessible names. */
final class User {
    private static final int PATIENCE_SECONDS = 60;

    private final Robot robot = new Robot();
    private final Component root;

    User(Component root) throws AWTException {
        this.root = root;
    }

    static <T> T onEventThread(Supplier<T> read) {
        return CompletableFuture.supplyAsync(read, EventQueue::invokeLater).join();
    }

    /** Waits until the screen gives an expected answer. */
    <T> void sees(T expected, Supplier<T> read) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!Objects.equals(expected, onEventThread(read)) && System.nanoTime() - deadline < 0) {
            robot.delay(20);
        }
        assertEquals(expected, onEventThread(read));
    }

    void sees(String name) {
        sees(name, () -> find(name).map(User::nameOf).orElse("nothing of that name"));
    }

    void seesNo(String name) {
        sees(Optional.empty(), () -> find(name));
    }

    void seesFocusOn(String name) {
        sees(
                name,
                () -> nameOf(
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()));
    }

    /** Finds a control, or else a label. */
    Optional<Component> find(String name) {
        return descendants(root)
                .filter(component -> name.equals(nameOf(component)))
                .min(Comparator.comparing(component -> !(component instanceof AbstractButton)));
    }

    void pointsAt(String name) {
        sees(name);
        Point middle = onEventThread(() -> {
            Component target = find(name).orElseThrow();
            Point corner = target.getLocationOnScreen();
            return new Point(corner.x + target.getWidth() / 2, corner.y + target.getHeight() / 2);
        });
        robot.mouseMove(middle.x, middle.y);
    }

    void clicks(String name) {
        pointsAt(name);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void turnsWheel(int notches) {
        robot.mouseWheel(notches);
    }

    void types(String lowerCase) {
        lowerCase.chars().forEach(letter -> presses(KeyEvent.getExtendedKeyCodeForChar(letter)));
    }

    void presses(int key) {
        robot.keyPress(key);
        robot.keyRelease(key);
    }

    private static String nameOf(Component component) {
        return component == null ? null : component.getAccessibleContext().getAccessibleName();
    }

    private static Stream<Component> descendants(Component component) {
        Stream<Component> children =
                component instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(component), children.flatMap(User::descendants));
    }
}
