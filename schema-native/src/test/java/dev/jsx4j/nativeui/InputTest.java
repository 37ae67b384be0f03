package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Screen.settle;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.on;
import static dev.jsx4j.nativeui.Trees.onValue;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import javax.accessibility.AccessibleContext;
import javax.swing.JPasswordField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    private final List<Object> calls = new CopyOnWriteArrayList<>();

    @Test
    void aPressGoesToTheInnermostPressableThroughPlainChildren() {
        Element<Native> inner = element("pressable", "height: 20", on("onPress", () -> calls.add("inner")));
        try (Screen screen = new Screen(
                100,
                100,
                element(
                        "pressable",
                        "",
                        on("onPress", () -> calls.add("outer")),
                        inner,
                        view("height: 20", text("", "words"))))) {
            screen.click(5, 5);
            screen.click(5, 25);

            assertThat(calls).containsExactly("inner", "outer");
        }
    }

    @ParameterizedTest
    @CsvSource({"auto, 0", "box-only, 0", "none, 1", "box-none, 1"})
    void aBoxOnTopKeepsPressesUnlessItSaysOtherwise(String pointerEvents, int presses) {
        Element<Native> cover = view("position: 'absolute', inset: 0", Map.of("pointerEvents", pointerEvents));
        try (Screen screen = new Screen(100, 100, view("", button("Go"), cover))) {
            screen.click(5, 5);

            assertThat(calls).hasSize(presses);
        }
    }

    @Test
    void theLatestHandlerIsCalled() {
        IntFunction<Element<Native>> numbered =
                n -> element("button", "title: 'Go'", on("onPress", () -> calls.add(n)));
        try (Screen screen = new Screen(100, 100, numbered.apply(1))) {
            screen.update(numbered.apply(2));
            screen.click(5, 5);

            assertThat(calls).containsExactly(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pressable", "text"})
    void aLongPressIsNoPress(String tag) throws InterruptedException {
        CountDownLatch held = new CountDownLatch(1);
        try (Screen screen = new Screen(
                100,
                100,
                element(tag, "", on("onLongPress", held::countDown), on("onPress", () -> calls.add("press"))))) {
            screen.mouse(5, 5, MouseEvent.MOUSE_PRESSED);
            assertThat(held.await(1, TimeUnit.MINUTES)).isTrue();
            screen.mouse(5, 5, MouseEvent.MOUSE_RELEASED);
            assertThat(calls).isEmpty();

            screen.click(5, 5);
            assertThat(calls).containsExactly("press");
        }
    }

    @Test
    void aSwitchWithAValueOnlyAsks() {
        try (Screen screen =
                new Screen(44, 26, element("switch", "value: true", onValue("onValueChange", calls::add)))) {
            screen.click(5, 13);
            screen.click(5, 13);
            screen.update(element("switch", "", onValue("onValueChange", calls::add)));
            screen.click(5, 13);
            screen.click(5, 13);

            assertThat(calls).containsExactly(false, false, false, true);
        }
    }

    @Test
    void aHandlerMayRewriteWhatIsTyped() {
        try (Screen screen = new Screen(200, 40, view(""))) {
            showWithoutSpaces(screen, "");
            screen.type("field", "a b");

            assertThat(screen.field("field").getText()).isEqualTo("AB");
            assertThat(screen.field("field").getCaretPosition()).isEqualTo(2);
        }
    }

    @Test
    void aLateValueDoesNotUndoNewerTyping() {
        Function<String, Element<Native>> field = value ->
                element("textInput", "testID: 'field'", Map.of("value", value), onValue("onChangeText", calls::add));
        try (Screen screen = new Screen(200, 40, field.apply(""))) {
            screen.type("field", "ab");
            screen.update(field.apply("a"));
            assertThat(screen.field("field").getText()).isEqualTo("ab");

            screen.update(field.apply("other"));
            assertThat(screen.field("field").getText()).isEqualTo("other");
            assertThat(calls).containsExactly("a", "ab");
        }
    }

    @Test
    void showingAPasswordKeepsIt() {
        try (Screen screen = new Screen(200, 40, element("textInput", "testID: 'field', secureTextEntry: true"))) {
            screen.type("field", "secret");
            screen.update(element("textInput", "testID: 'field'"));

            assertThat(screen.field("field")).isNotInstanceOf(JPasswordField.class);
            assertThat(screen.field("field").getText()).isEqualTo("secret");
        }
    }

    @Test
    void anInnerListHandsTheWheelOnAtItsEnd() {
        Element<Native> inner = element(
                "scrollView", "height: 80", onValue("onScroll", y -> calls.add("inner " + y)), view("height: 90"));
        try (Screen screen = new Screen(
                100,
                100,
                element(
                        "scrollView",
                        "",
                        onValue("onScroll", y -> calls.add("outer " + y)),
                        inner,
                        view("height: 300")))) {
            screen.wheel(5, 5, 1);
            screen.wheel(5, 5, 1);
            settle();

            assertThat(calls).containsExactly("inner 10", "outer 24");
        }
    }

    @Test
    void aModalKeepsTheMouseFromWhatIsBelow() {
        try (Screen screen = new Screen(100, 100, view("", button("Below"), element("modal", "transparent: true")))) {
            screen.click(5, 5);
            assertThat(calls).isEmpty();

            screen.update(view("", button("Below"), element("modal", "visible: false")));
            screen.click(5, 5);
            assertThat(calls).containsExactly("Below");
        }
    }

    @Test
    void controlsHaveAccessibleNamesInReadingOrder() {
        Element<Native> form = view(
                "",
                button("Save"),
                element("textInput", "placeholder: 'Name'"),
                text("", "Alerts"),
                element("switch", ""),
                element("pressable", "", text("", "Open"), text("", "now")),
                element("pressable", "accessibilityLabel: 'Close', accessibilityRole: 'link'"));
        try (Screen screen = new Screen(200, 200, form)) {
            EventThread.run(() -> listen(screen.mount.component().getAccessibleContext()));

            assertThat(calls)
                    .containsExactly(
                            "push button Save",
                            "text Name",
                            "label Alerts",
                            "toggle button Alerts",
                            "push button Open now",
                            "label Open",
                            "label now",
                            "hyperlink Close");
        }
    }

    private void listen(AccessibleContext context) {
        if (context.getAccessibleName() != null) {
            calls.add(context.getAccessibleRole().toDisplayString(Locale.ENGLISH) + " " + context.getAccessibleName());
        }
        for (int i = 0; i < context.getAccessibleChildrenCount(); i++) {
            listen(context.getAccessibleChild(i).getAccessibleContext());
        }
    }

    private Element<Native> button(String title) {
        return element("button", "", Map.of("title", title), on("onPress", () -> calls.add(title)));
    }

    private static void showWithoutSpaces(Screen screen, String text) {
        String value = text.replace(" ", "").toUpperCase(Locale.ROOT);
        screen.mount.update(element(
                "textInput",
                "testID: 'field'",
                Map.of("value", value),
                onValue("onChangeText", typed -> showWithoutSpaces(screen, (String) typed))));
    }
}
