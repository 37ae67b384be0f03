package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.colorAt;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.onValue;
import static dev.jsx4j.nativeui.Trees.picture;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.KeyStroke;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typing in a {@code <textInput>}: refused edits, undo, direction and numbers. */
class EditingTest {
    private static final String FIELD = "testID: 'field', autoFocus: true";

    private final List<Object> told = new CopyOnWriteArrayList<>();
    private final Locale locale = Locale.getDefault(Locale.Category.FORMAT);

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(Locale.Category.FORMAT, locale);
    }

    @Test
    void anEditThatNoUpdateAnswersIsTakenBack() {
        try (Desk desk = new Desk(200, 40, view(""))) {
            showDigits(desk.mount, "7");
            JTextComponent field = focused(desk);

            desk.type("x");
            Desk.awaitValue(List.of("7x"), () -> told);
            Desk.awaitValue("7", field::getText);
            desk.type("12x3");

            Desk.awaitValue("7123", field::getText);
            assertThat(told).containsExactly("7x", "71", "712", "712x", "7123");
            desk.screenshot("refused-edit");
        }
    }

    @Test
    void aValueWithoutAHandlerStays() {
        try (Screen screen = new Screen(200, 40, element("textInput", FIELD + ", value: 'fixed'"))) {
            screen.type("field", "x");
            Screen.settle();

            assertThat(screen.field("field").getText()).isEqualTo("fixed");
        }
    }

    @Test
    void anApplicationThatAnswersLateLosesNoKeysAndMayStillRefuse() {
        try (Screen screen = new Screen(200, 40, controlled(""))) {
            screen.type("field", "a");
            Screen.settle();
            screen.update(controlled("a"));
            screen.type("field", "b");
            Screen.settle();
            screen.type("field", "c");
            screen.update(controlled("ab"));

            assertThat(told).containsExactly("a", "ab", "abc");
            Desk.awaitValue("ab", screen.field("field")::getText);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void undoAndRedoGoWordByWordAndAreReported(boolean multiline) {
        try (Desk desk = new Desk(
                200,
                60,
                element("textInput", FIELD + ", multiline: " + multiline, onValue("onChangeText", told::add)))) {
            focused(desk);
            desk.type("one two");
            desk.press(KeyEvent.VK_BACK_SPACE);
            desk.press(KeyEvent.VK_BACK_SPACE);
            Desk.awaitValue(9, told::size);
            told.clear();

            IntStream.range(0, 4).forEach(step -> desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z));
            desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
            desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_Z);
            desk.type("s");
            desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
            desk.type("o");

            Desk.awaitValue(List.of("one two", "one", "", "one", "one two", "one twos", "one twoso"), () -> told);
        }
    }

    @Test
    void undoSkipsRefusedEditsAndStopsAtAValueThatTheApplicationSet() {
        try (Screen screen = new Screen(200, 40, view(""))) {
            EventThread.run(() -> showDigits(screen.mount, "1"));
            screen.type("field", "2");
            EventThread.run(() -> showDigits(screen.mount, "5"));
            screen.type("field", "6 ");

            undo(screen);
            assertThat(screen.field("field").getText()).isEqualTo("5");
            undo(screen);
            assertThat(screen.field("field").getText()).isEqualTo("5");
        }
    }

    @Test
    void undoLeavesAReadOnlyFieldAlone() {
        try (Screen screen = new Screen(200, 40, element("textInput", FIELD))) {
            screen.type("field", "a");
            screen.update(element("textInput", FIELD + ", readOnly: true"));

            undo(screen);

            assertThat(screen.field("field").getText()).isEqualTo("a");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u05e9\u05dc\u05d5\u05dd \u05e2\u05d5\u05dc\u05dd!\nabc", "abc\ndef"})
    void severalLinesFollowTheDirectionAroundThem(String words) {
        Function<String, Element<Native>> form = direction -> view(
                "padding: 10, direction: '" + direction + "'",
                element("textInput", FIELD + ", multiline: true", Map.of("defaultValue", words)));
        try (Desk desk = new Desk(300, 90, form.apply("rtl"))) {
            JTextComponent field = focused(desk);
            desk.screenshot("right-to-left-" + words.length());
            assertThat(List.of(xOf(field, 1), xOf(field, words.length() - 1))).allMatch(x -> x > 200);

            desk.mount.update(form.apply("ltr"));

            Desk.await(() -> xOf(field, 1) < 100 && xOf(field, words.length() - 1) < 100);
        }
    }

    @Test
    void severalLinesFollowTheDirectionInAPicture() {
        BufferedImage picture =
                picture(element("textInput", "multiline: true, width: 200, direction: 'rtl', color: 'red'", "MMM"));

        assertThat(IntStream.range(0, 200).filter(x -> colorAt(picture, x, 15).matches("#ff[0-7].*")))
                .isNotEmpty()
                .allMatch(x -> x > 140);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | decimal-pad | 1.2.3 | 1.23
            en-US | decimal-pad | 1,5.x | 1,5
            en-US | decimal-pad | ..5 | .5
            en-US | decimal-pad | 1,234,567.5.0 | 1,234,567.50
            en-IN | decimal-pad | 12,34,567.5 | 12,34,567.5
            de-DE | decimal-pad | 1.234,5,6 | 1.234,56
            fr-FR | decimal-pad | 1 234,5 | 1234,5
            ar-EG | decimal-pad | \u0661\u0662\u066b\u0665\u066b | \u0661\u0662\u066b\u0665
            en-US | decimal-pad | \u06f1\u066b\u06f5 | \u06f1\u066b\u06f5
            en-US | number-pad | \u0967.\u0968 | \u0967\u0968
            sv-SE | numeric | \u22121,5, | \u22121,5
            en-US | phone-pad | +\u0662\u0660 a1 | +\u0662\u0660 1
            """)
    void aKeypadTakesTheNumbersOfALocale(String language, String keyboardType, String typed, String kept) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(language));
        try (Screen screen = new Screen(200, 40, element("textInput", FIELD, Map.of("keyboardType", keyboardType)))) {
            JTextComponent field = screen.field("field");
            screen.type("field", typed);
            assertThat(field.getText()).isEqualTo(kept);

            EventThread.run(() -> {
                field.selectAll();
                field.replaceSelection(typed);
            });
            assertThat(field.getText()).as("pasted over the same").isEqualTo(kept);
        }
    }

    @Test
    void aDecimalPadTakesOneSeparatorFromTheKeyboard() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        try (Desk desk = new Desk(200, 40, element("textInput", FIELD + ", keyboardType: 'decimal-pad'"))) {
            JTextComponent field = focused(desk);

            desk.type("3,1,4.a5");

            Desk.awaitValue("3,145", field::getText);
        }
    }

    private Element<Native> controlled(String value) {
        return element("textInput", FIELD, Map.of("value", value), onValue("onChangeText", told::add));
    }

    /** Shows a field whose handler makes an update only for digits. */
    private void showDigits(Mount mount, String value) {
        mount.update(element("textInput", FIELD, Map.of("value", value), onValue("onChangeText", text -> {
            told.add(text);
            if (text.toString().matches("\\d*")) {
                showDigits(mount, text.toString());
            }
        })));
    }

    private static JTextComponent focused(Desk desk) {
        Screen.settle();
        JTextComponent field = desk.field("field");
        Desk.await(field::isFocusOwner);
        return field;
    }

    private static void undo(Screen screen) {
        JTextComponent field = screen.field("field");
        EventThread.run(() -> field.getActionForKeyStroke(KeyStroke.getKeyStroke("ctrl Z"))
                .actionPerformed(new ActionEvent(field, 0, "")));
    }

    private static double xOf(JTextComponent field, int index) {
        return EventThread.call(() -> {
            try {
                return field.modelToView2D(index).getX();
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
