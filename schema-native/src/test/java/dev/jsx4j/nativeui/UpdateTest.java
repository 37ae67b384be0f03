package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Screen.settle;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.on;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.nativeui.internal.screen.EventThread;
import dev.jsx4j.nativeui.internal.yoga.YogaNode;
import java.awt.Component;
import java.awt.Dimension;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;

class UpdateTest {
    @Test
    void aKeyCarriesTypedTextAndTheCaretThroughAReordering() {
        try (Screen screen = new Screen(200, 200, fields("a", "b", "c"))) {
            JTextComponent b = screen.field("b");
            screen.type("b", "hello");
            EventThread.run(() -> b.setCaretPosition(2));
            screen.update(fields("b", "d", "a"));

            assertThat(screen.field("b")).isSameAs(b);
            assertThat(b.getText()).isEqualTo("hello");
            assertThat(b.getCaretPosition()).isEqualTo(2);
            assertThat(screen.pane("b").getY()).isZero();
            assertThat(screen.field("d").getText()).isEmpty();
        }
    }

    @Test
    void withoutKeysThePositionCounts() {
        Element<Native> field = element("textInput", "testID: 'field', defaultValue: 'a'");
        try (Screen screen = new Screen(200, 200, view("", field))) {
            screen.type("field", "b");
            screen.update(view("padding: 4", text("", "Required"), field));
            assertThat(screen.field("field").getText()).isEqualTo("ab");

            screen.update(view("", view("", field)));
            assertThat(screen.field("field").getText()).isEqualTo("a");
        }
    }

    @Test
    void theScrollPositionSurvivesUntilTheContentIsTooShort() {
        IntFunction<Element<Native>> list =
                height -> element("scrollView", "", view("testID: 'content', height: " + height));
        try (Screen screen = new Screen(100, 100, list.apply(500))) {
            screen.wheel(50, 50, 5);
            screen.update(list.apply(600));
            assertThat(topOf(screen, "content")).isEqualTo(-120);

            screen.update(list.apply(130));
            assertThat(topOf(screen, "content")).isEqualTo(-30);
        }
    }

    @Test
    void changingOneRowRepaintsThatRowAlone() {
        IntFunction<Element<Native>> list = count -> element(
                "scrollView",
                "",
                IntStream.range(0, 100)
                        .mapToObj(row -> element(
                                "pressable",
                                "",
                                on("onPress", () -> assertThat(count).isPositive()),
                                text("", Map.of("testID", "row" + row), row == 50 ? count : 0))));
        try (Screen screen = new Screen(100, 100, list.apply(1))) {
            Set<JComponent> repainted = new HashSet<>();
            EventThread.run(() -> {
                RepaintManager.setCurrentManager(new RepaintManager() {
                    @Override
                    public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
                        repainted.add(component);
                    }
                });
                try {
                    screen.mount.update(list.apply(2));
                } finally {
                    RepaintManager.setCurrentManager(null);
                }
            });

            assertThat(repainted).containsExactly(screen.pane("row50"));
        }
    }

    @Test
    void resizingLaysOutAgain() {
        try (Screen screen = new Screen(100, 100, view("", view("testID: 'half', width: '50%', flex: 1")))) {
            screen.resize(300, 40);

            assertThat(screen.pane("half").getSize()).isEqualTo(new Dimension(150, 40));
        }
    }

    @Test
    void aRefusedUpdateThrowsToItsCallerAndChangesNothing() {
        try (Screen screen = new Screen(100, 100, text("", "before"))) {
            int[] before = screen.pixels();

            assertThatThrownBy(() -> screen.update(view("", element("image", "src: 'none.png'"))))
                    .isInstanceOf(MarkupException.class);
            assertThat(screen.pixels()).isEqualTo(before);
        }
    }

    @Test
    void updatesMayComeFromManyThreads() {
        try (Screen screen = new Screen(200, 200, fields("a"))) {
            JTextComponent kept = screen.field("a");
            IntStream.range(0, 4)
                    .mapToObj(thread -> CompletableFuture.runAsync(
                            () -> IntStream.range(0, 200)
                                    .forEach(i -> screen.mount.update(fields("t" + thread + i % 3, "a"))),
                            work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            screen.update(fields("a", "last"));

            assertThat(screen.field("a")).isSameAs(kept);
            assertThat(screen.pane("last").getY()).isPositive();
        }
    }

    @Test
    void anUpdatedTreeLooksLikeOneThatIsNew() {
        Random random = new Random(1);
        try (Screen updated = new Screen(160, 160, view(""))) {
            for (int round = 0; round < (Trees.SLOW ? 400 : 60); round++) {
                // Neighbouring rounds share a seed and differ in a few choices, as neighbouring states of an app do.
                Element<Native> tree = randomTree(new Random(round / 20), random, 0);
                updated.update(tree);
                try (Screen fresh = new Screen(160, 160, tree)) {
                    assertThat(Arrays.equals(updated.pixels(), fresh.pixels()))
                            .as(() -> Native.layout(tree))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void manyUpdatesLeakNoComponentsAndNoNodes() {
        int nodesBefore = EventThread.call(YogaNode::liveCount);
        List<WeakReference<Component>> removed = new ArrayList<>();
        try (Screen screen = new Screen(200, 200, busy(0))) {
            int nodes = EventThread.call(YogaNode::liveCount);
            long components = Screen.descendants(screen.panel).count();
            for (int i = 1; i <= (Trees.SLOW ? 10_000 : 400); i++) {
                Element<Native> next = busy(i);
                EventThread.run(() -> screen.mount.update(next));
                if (i % 100 == 50) {
                    removed.add(new WeakReference<>(screen.pane("passing")));
                }
            }

            assertThat(EventThread.call(YogaNode::liveCount)).isEqualTo(nodes);
            assertThat(Screen.descendants(screen.panel).count()).isEqualTo(components);
            for (int tries = 0; tries < 20 && removed.stream().anyMatch(pane -> pane.get() != null); tries++) {
                settle();
                System.gc();
            }
            assertThat(removed).filteredOn(pane -> pane.get() != null).isEmpty();
        }
        assertThat(EventThread.call(YogaNode::liveCount)).isEqualTo(nodesBefore);
    }

    @Test
    void closingRemovesTheComponentAndEndsUpdates() {
        Screen screen = new Screen(100, 100, text("", "a"));
        screen.close();
        int nodes = EventThread.call(YogaNode::liveCount);
        screen.update(fields("a"));
        screen.close();

        assertThat(screen.panel.getComponents()).isEmpty();
        assertThat(EventThread.call(YogaNode::liveCount)).isEqualTo(nodes);
    }

    private static int topOf(Screen screen, String testId) {
        return SwingUtilities.convertPoint(screen.pane(testId), 0, 0, screen.panel).y;
    }

    private static Element<Native> fields(String... keys) {
        return view("", Stream.of(keys).map(key -> element("textInput", "", Map.of("key", key, "testID", key))));
    }

    /** Each round replaces one element, and in turn one of each kind. */
    private static Element<Native> busy(int round) {
        Element<Native> passing = switch (round % 8) {
            case 0 -> text("", "Round ", text("", round), view(""));
            case 1 -> element("textInput", "");
            case 2 -> element("scrollView", "", view(""));
            case 3 -> element("pressable", "", view(""));
            case 4 -> element("button", "title: 'Go'");
            case 5 -> element("switch", "");
            case 6 -> element("activityIndicator", "");
            default -> element("modal", "", view(""));
        };
        return view("", view("testID: 'passing'", Map.of("key", round), passing));
    }

    private static Element<Native> randomTree(Random shape, Random change, int depth) {
        List<String> styles = List.of(
                "",
                "flexDirection: 'row'",
                "padding: 4",
                "width: 60",
                "height: 30",
                "flexGrow: 1",
                "display: 'none'",
                "display: 'contents'",
                "overflow: 'hidden', maxHeight: 20",
                "position: 'absolute', top: 8, right: 4",
                "zIndex: 1, marginTop: -6",
                "boxShadow: '2px 2px red'",
                "direction: 'rtl'");
        int style = shape.nextInt(styles.size());
        String attributes = styles.get(change.nextInt(10) == 0 ? change.nextInt(styles.size()) : style);
        Map<String, Object> look = Map.of(
                "borderWidth",
                1,
                "key",
                shape.nextInt(4),
                "backgroundColor",
                "hsl(" + shape.nextInt(360) + ", 80%, 80%)");
        if (depth == 3) {
            return text("", look, change.nextInt(10) == 0 ? "some more words" : "word", text("color: 'red'", "s"));
        }
        List<Element<Native>> children = new ArrayList<>();
        for (int i = shape.nextInt(4); i >= 0; i--) {
            children.add(randomTree(shape, change, depth + 1));
        }
        if (change.nextInt(10) == 0) {
            Collections.reverse(children);
            children.remove(0);
        }
        return view(depth == 0 ? "" : attributes, look, children);
    }
}
