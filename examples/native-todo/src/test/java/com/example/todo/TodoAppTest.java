package com.example.todo;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TodoAppTest {
    private static final String FIELD = "What needs doing?";
    private static final String FIRST = "Book the train to Lisbon";
    private static final String LAST = "Return the ladder";

    private TodoApp app;
    private User user;

    @BeforeEach
    void open() throws AWTException {
        assumeTrue(
                !GraphicsEnvironment.isHeadless() || Boolean.parseBoolean(System.getenv("JSX4J_REQUIRE_UI_TESTS")),
                "There is no display. Run under xvfb-run.");
        app = User.onEventThread(TodoApp::new);
        user = new User(app.window.component());
        user.seesFocusOn(FIELD);
    }

    @AfterEach
    void close() {
        if (app != null) {
            app.window.close();
        }
    }

    @Test
    void addsTicksAndDeletesWithTheMouse() {
        user.types("buy figs");
        user.sees("buy figs", () -> field().getText());
        user.clicks("Add");
        user.sees("3 of 10 done");
        user.sees("", () -> field().getText());

        user.clicks("buy figs");
        user.sees("4 of 10 done");

        user.clicks("Delete buy figs");
        user.sees("3 of 9 done");
        user.seesNo("buy figs");

        user.clicks("Hide done");
        user.seesNo("Water the tomatoes");
    }

    @Test
    void worksWithTheKeyboardAlone() {
        user.types("fgs");
        user.presses(KeyEvent.VK_LEFT);
        user.presses(KeyEvent.VK_LEFT);
        user.types("i");
        user.sees("figs", () -> field().getText());
        user.sees(2, () -> field().getCaretPosition());
        user.presses(KeyEvent.VK_ENTER);
        user.sees("3 of 10 done");

        tabTo("Add");
        tabTo("figs");
        user.presses(KeyEvent.VK_SPACE);
        user.sees("4 of 10 done");

        tabTo("Delete figs");
        user.presses(KeyEvent.VK_ENTER);
        user.sees("3 of 9 done");
        user.seesFocusOn(FIRST);
    }

    @Test
    void scrollsAndStaysThereThroughAnUpdate() {
        user.sees(false, () -> isInView(LAST));
        user.pointsAt(FIRST);
        user.turnsWheel(10);
        user.sees(true, () -> isInView(LAST));

        user.clicks(LAST);
        user.sees("4 of 9 done");
        user.sees(true, () -> isInView(LAST) && !isInView(FIRST));
    }

    @Test
    void tabScrollsToWhatItReaches() {
        tabTo("Add");
        for (Todos.Task task : TodoApp.FIRST_TASKS) {
            tabTo(task.title());
            user.sees(true, () -> isInView(task.title()));
            tabTo("Delete " + task.title());
        }
        tabTo("Hide done");
    }

    @Test
    void theDialogKeepsTheFocusAndGivesItBack() {
        user.clicks("Clear done");
        user.seesFocusOn("Keep");
        tabTo("Clear");
        tabTo("Keep");
        user.presses(KeyEvent.VK_ESCAPE);
        user.seesNo("Keep");
        user.seesFocusOn("Clear done");

        user.presses(KeyEvent.VK_SPACE);
        user.clicks("Clear");
        user.sees("0 of 6 done");
    }

    @Test
    void followsTheWindowsSize() {
        int before = User.onEventThread(() -> field().getWidth());
        SwingUtilities.invokeLater(() -> {
            var window = SwingUtilities.getWindowAncestor(field());
            window.setSize(window.getWidth() + 100, window.getHeight());
        });

        user.sees(before + 100, () -> field().getWidth());
    }

    private void tabTo(String name) {
        user.presses(KeyEvent.VK_TAB);
        user.seesFocusOn(name);
    }

    private JTextField field() {
        return (JTextField) user.find(FIELD).orElseThrow();
    }

    private boolean isInView(String name) {
        JComponent component = (JComponent) user.find(name).orElseThrow();
        return component.getVisibleRect().height == component.getHeight();
    }
}
