package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Screen.descendants;
import static dev.jsx4j.nativeui.Screen.settle;
import static dev.jsx4j.nativeui.Trees.attributesOf;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.flagIn;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Schema;
import java.awt.event.ActionEvent;
import java.awt.event.FocusEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Shows each element with and without each of its attributes, uses it, and wants to see a difference. */
class EffectsTest {
    /** These need time, a window or a second tree. Other tests have them. */
    private static final Set<String> TESTED_ELSEWHERE = Set.of(
            "onLongPress", "autoFocus", "animationType", "key", "layoutConformance", "data", "onEndReachedThreshold");

    /** The probes for these count on the scene's own row, which a list's header and its like do not stand in. */
    private static final Set<String> NEED_A_NEIGHBOUR =
            Set.of("flexGrow", "flexShrink", "marginBottom", "marginBlockEnd", "zIndex", "pointerEvents");

    /** For the first pattern that matches {@code element.attribute}: a value, and the attributes that it works with. */
    private static final String PROBES = """
            .*\\.(minWidth|minHeight) | 190
            .*\\.(width|height|maxWidth|maxHeight|flexBasis) | 4 | outlineWidth: 1
            .*\\.margin(Bottom|BlockEnd) | 9 | alignSelf: 'flex-end'
            image\\.backgroundColor | 'red' | padding: 3
            .*\\.aspectRatio | 0.5 | width: 50, height: null
            .*\\.boxSizing | 'content-box' | width: 50, borderWidth: 5
            .*\\.flex(Grow)? | 1 | flexGrow: null, flex: 0
            .*\\.flexShrink | 1 | width: 400, flexShrink: 0
            .*\\.alignSelf | 'flex-end'
            .*\\.display | 'none'
            .*\\.direction | 'rtl' | borderStartWidth: 9
            .*\\.position | 'absolute'
            .*\\.zIndex | 1 | backgroundColor: 'gold', marginRight: -10
            .*\\.flexDirection | 'row'
            .*\\.flexWrap | 'wrap' | flexDirection: 'row', width: 40
            .*\\.alignContent | 'flex-end' | flexDirection: 'row', flexWrap: 'wrap', width: 90, height: 90
            .*\\.columnGap | 9 | flexDirection: 'row'
            .*\\.(justifyContent|alignItems) | 'flex-end' | width: 90, height: 120
            .*\\.overflow | 'hidden' | width: 20, height: 8
            .*\\.opacity | 0.5
            .*\\.border.*Color | 'red' | borderWidth: 3
            .*\\.border.*Radius | 2 | borderWidth: 3
            .*\\.borderStyle | 'dashed' | borderWidth: 3
            .*\\.outlineColor | 'red' | outlineWidth: 2
            .*\\.outlineOffset | 3 | outlineWidth: 2
            .*\\.outlineStyle | 'dotted' | outlineWidth: 2
            .*\\.boxShadow | '0 2px 4px red'
            .*\\.shadowOpacity | 1
            .*\\.shadowColor | 'red' | shadowOpacity: 1
            .*\\.shadowRadius | 1 | shadowOpacity: 1
            .*\\.(shadow|textShadow)Offset | {width: 3} | SHADOW
            .*\\.textShadowRadius | 3 | textShadowColor: 'red'
            .*\\.textShadowColor | 'red' | textShadowRadius: 2
            .*\\.cursor | 'pointer'
            .*\\.pointerEvents | 'none'
            .*\\.fontFamily | 'monospace'
            .*\\.fontStyle | 'italic'
            .*\\.fontWeight | 'bold'
            .*\\.textDecorationLine | 'underline'
            .*\\.textTransform | 'uppercase'
            .*\\.textAlign | 'right' | width: 170
            .*\\.accessibilityRole | 'alert'
            (text|span)\\.disabled | true | onPress: 'HANDLER'
            text\\.numberOfLines | 1 | width: 50
            text\\.ellipsizeMode | 'head' | width: 50, numberOfLines: 1
            image\\.(resizeMode|objectFit) | 'contain' | width: 40, height: 40
            image\\.src | 'other.png' | onError: 'HANDLER'
            image\\.onError | 'HANDLER' | src: 'other.png'
            textInput\\.placeholderTextColor | 'red' | placeholder: 'Hint', defaultValue: ''
            textInput\\.placeholder | 'Hint' | defaultValue: ''
            textInput\\.numberOfLines | 5 | multiline: true
            textInput\\.keyboardType | 'numeric'
            textInput\\.maxLength | 1
            scrollView\\.showsHorizontal.* | false | horizontal: true, width: 20
            switch\\.value | true
            activityIndicator\\.hidesWhenStopped | false | animating: false
            .*\\.(editable|scrollEnabled|showsVertical.*|animating|visible) | false
            .*\\.(disabled|multiline|readOnly|secureTextEntry|horizontal|transparent|aria-checked) | true
            .*\\.on[A-Z].* | 'HANDLER'
            .*\\.(.*Color|color) | 'red'
            .*\\.(id|testID|accessibility.*|aria-label|alt|title|value|defaultValue) | 'Other'
            .* | 9
            """;

    @TempDir
    static Path folder;

    private final List<Object> seen = new CopyOnWriteArrayList<>();
    private final Map<String, Object> flag = flagIn(folder);

    @TestFactory
    Stream<DynamicTest> everyAttributeHasAnEffect() {
        return Schema.of(Native.class).definitions().stream()
                .map(element -> dynamicTest(
                        element.id(),
                        () -> assertThat(element.attributes().stream().map(Attribute::name))
                                .filteredOn(name -> !TESTED_ELSEWHERE.contains(name) && isTried(element, name))
                                .filteredOn(name -> !hasEffect(element, name))
                                .isEmpty()));
    }

    @Test
    void theSameAttributesAreSeenTheSame() {
        for (Definition element : Schema.of(Native.class).definitions()) {
            assertThat(observe(element, Map.of())).as(element.id()).isEqualTo(observe(element, Map.of()));
        }
    }

    /** The plain run tries about one attribute in eight. */
    private static boolean isTried(Definition element, String name) {
        boolean isPartOfList = element.id().startsWith("list");
        return !(isPartOfList && NEED_A_NEIGHBOUR.contains(name))
                && (Trees.SLOW || (element.id() + name).hashCode() % 8 == 0);
    }

    private boolean hasEffect(Definition element, String name) {
        String[] probe = PROBES.lines()
                .map(line -> line.split(" \\| ", -1))
                .filter(columns -> (element.id() + "." + name).matches(columns[0]))
                .findFirst()
                .orElseThrow();
        String shadow = name.startsWith("text") ? "textShadowColor: 'red'" : "shadowOpacity: 1";
        Map<String, Object> without = attributesOf(probe.length > 2 ? probe[2].replace("SHADOW", shadow) : "");
        Map<String, Object> with = new HashMap<>(without);
        with.putAll(attributesOf(name + ": " + probe[1]));
        return !observe(element, with).equals(observe(element, without));
    }

    private List<Object> observe(Definition element, Map<String, Object> attributes) {
        seen.clear();
        Map<String, Object> values = new HashMap<>(attributes);
        values.replaceAll((name, value) -> "HANDLER".equals(value) ? handler(element.attribute(name)) : value);
        Element<Native> scene = view(
                "flexDirection: 'row', alignItems: 'flex-start', padding: 20",
                subject(element, values),
                view("width: 20, height: 20, backgroundColor: 'gray'"));
        try (Screen screen = new Screen(240, 180, scene)) {
            settle();
            EventThread.run(() -> {
                look(screen);
                use(screen);
                look(screen);
            });
            settle();
        } catch (MarkupException e) {
            assertThat(e).hasMessageContaining("[image-not-found]");
        }
        return List.copyOf(seen);
    }

    private Object handler(Attribute attribute) {
        Runnable called = () -> seen.add(attribute.name());
        return attribute.javaType().endsWith("Runnable") ? called : (Consumer<Object>) value -> called.run();
    }

    private Element<Native> subject(Definition element, Map<String, Object> attributes) {
        List<Element<Native>> tiles = Collections.nCopies(2, view("width: 30, height: 30, borderWidth: 1"));
        return switch (element.id()) {
            case "text" -> text("", attributes, "some words");
            case "span" -> text("", text("", attributes, "some words"));
            case "image" -> element("image", "", flag, attributes);
            case "textInput" -> element("textInput", "defaultValue: 'words'", attributes);
            case "scrollView" -> element("scrollView", "height: 50, flex: 0", attributes, tiles);
            case "flatList" -> list("width: 120, height: 50, flex: 0", 9, attributes);
            case "listHeader", "listSeparator", "listEmpty", "listFooter" ->
                list(
                        "width: 120, height: 140",
                        element.id().equals("listEmpty") ? 0 : 2,
                        element(element.tag(), "", attributes, tiles, view("height: 4, borderWidth: 1")));
            case "button" -> element("button", "title: 'Go'", attributes);
            case "switch", "activityIndicator" -> element(element.tag(), "", attributes);
            default -> element(element.tag(), "", attributes, tiles);
        };
    }

    private static Element<Native> list(String attributes, int rows, Object more) {
        ListData data = ListData.of(rows, row -> row, row -> view("height: 12, borderWidth: 1"));
        return element("flatList", attributes, Map.of("data", data), more);
    }

    private void look(Screen screen) {
        seen.add(Arrays.hashCode(screen.pixels()));
        seen.add(SwingUtilities.getDeepestComponentAt(screen.panel, 25, 25).getBounds());
        descendants(screen.panel).forEach(component -> {
            AccessibleContext speech = component.getAccessibleContext();
            seen.add(Arrays.asList(
                    component.getBounds(),
                    component.getName(),
                    component.getCursor().getType(),
                    component.isEnabled(),
                    speech.getAccessibleName(),
                    speech.getAccessibleDescription(),
                    speech.getAccessibleRole(),
                    speech.getAccessibleStateSet().contains(AccessibleState.CHECKED)));
        });
    }

    private static void use(Screen screen) {
        screen.click(25, 28);
        screen.wheel(25, 25, 1);
        descendants(screen.panel).forEach(component -> {
            if (component instanceof JTextField field && field.isEditable()) {
                FocusEvent focus = new FocusEvent(field, FocusEvent.FOCUS_GAINED);
                Stream.of(field.getFocusListeners()).forEach(listener -> listener.focusGained(focus));
                field.replaceSelection("x");
                field.postActionEvent();
                Stream.of(field.getFocusListeners()).forEach(listener -> listener.focusLost(focus));
                field.selectAll();
                field.getCaret().setSelectionVisible(true);
            } else if (component instanceof JComponent pane
                    && pane.getActionForKeyStroke(KeyStroke.getKeyStroke("ESCAPE")) != null) {
                pane.getActionForKeyStroke(KeyStroke.getKeyStroke("ESCAPE"))
                        .actionPerformed(new ActionEvent(pane, 0, ""));
            }
        });
    }
}
