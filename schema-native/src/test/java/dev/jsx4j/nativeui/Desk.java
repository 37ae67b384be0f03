package dev.jsx4j.nativeui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** A real window, and a user with the real mouse and keyboard. Screenshots go to {@code target/screenshots}. */
final class Desk implements AutoCloseable {
    final Mount mount;
    private final Robot robot;

    Desk(int width, int height, Element<Native> element) {
        assumeAvailable(!GraphicsEnvironment.isHeadless(), "There is no display. Run under xvfb-run.");
        try {
            robot = new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException(e);
        }
        mount = Native.window("Test", width, height, element);
        await(() -> SwingUtilities.getWindowAncestor(mount.component()).isFocused());
        robot.waitForIdle();
    }

    /** Skips a test for lack of something, unless the build says that it must be there. */
    static void assumeAvailable(boolean available, String otherwise) {
        assumeTrue(available || Boolean.parseBoolean(System.getenv("JSX4J_REQUIRE_UI_TESTS")), otherwise);
    }

    /** Waits until a condition holds on the event thread. */
    static void await(BooleanSupplier condition) {
        awaitValue(true, condition::getAsBoolean);
    }

    static <T> void awaitValue(T expected, Supplier<T> read) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!expected.equals(EventThread.call(read)) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        assertThat(EventThread.call(read)).isEqualTo(expected);
    }

    void awaitFocusOn(String accessibleName) {
        awaitValue(accessibleName, () -> {
            Component owner =
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
            return owner == null ? null : owner.getAccessibleContext().getAccessibleName();
        });
    }

    JTextComponent field(String testId) {
        return Screen.find(mount, testId, JTextComponent.class);
    }

    /** Types lower-case letters, digits and what else needs no Shift. */
    void type(String keys) {
        keys.chars().forEach(key -> press(KeyEvent.getExtendedKeyCodeForChar(key)));
    }

    /** Presses some keys together. */
    void press(int... keys) {
        IntStream.of(keys).forEach(robot::keyPress);
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
    }

    void wheel(int x, int y, int notches) {
        point(x, y);
        robot.mouseWheel(notches);
    }

    void drag(int x, int fromY, int toY) {
        point(x, fromY);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int step = 1; step <= 5; step++) {
            point(x, fromY + (toY - fromY) * step / 5);
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void rest() {
        robot.waitForIdle();
    }

    BufferedImage screenshot(String name) {
        rest();
        JComponent stage = mount.component();
        BufferedImage picture = robot.createScreenCapture(
                EventThread.call(() -> new Rectangle(stage.getLocationOnScreen(), stage.getSize())));
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            ImageIO.write(picture, "png", folder.resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return picture;
    }

    @Override
    public void close() {
        mount.close();
    }

    private void point(int x, int y) {
        Point corner = EventThread.call(mount.component()::getLocationOnScreen);
        robot.mouseMove(corner.x + x, corner.y + y);
    }
}
