package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.refusal;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import javax.swing.JComponent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tree that is refused here would take Yoga days, and each that is accepted takes it milliseconds. */
class NestingTest {
    private static final String WRAPPING = "flexDirection: 'row', flexWrap: 'wrap' ; flexWrap: 'wrap'";

    @Test
    void aTreeThatWouldTakeExponentialTimeIsRefusedAndTheWindowStays() {
        try (Desk desk = new Desk(100, 40, text("testID: 'before'", "Before"))) {
            assertThatThrownBy(() -> desk.mount.update(nested(WRAPPING, 90))).hasMessage("""
                    <text> is nested 91 boxes deep, in a way that makes layout take exponential time [layout-too-slow]
                      Nest fewer boxes that take their size from their content, as those with flexWrap or \
                    percentages do, or give one of every ten on the way a width and a height in pixels.""");

            assertThat(Screen.find(desk.mount, "before", JComponent.class).isShowing())
                    .isTrue();
        }
    }

    @Test
    void percentagesAreRefusedToo() {
        assertThat(refusal(nested("flexDirection: 'row', margin: '1%' ; margin: '1%'", 60)))
                .contains("[layout-too-slow]");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"text", "modal", "scrollView"})
    void plainRowsAndColumnsAreRefusedWhereverTheyStand(String tag) {
        assertThat(refusal(view("", element(tag, "", nested("flexDirection: 'row' ; ", 90)))))
                .contains("[layout-too-slow]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            flexDirection: 'row', flexWrap: 'wrap' ; flexWrap: 'wrap' | 20
            flexDirection: 'row', flexWrap: 'wrap' | 30
            width: '100%' | 100
            flexDirection: 'row', flex: 1 ; flex: 1 | 100
            """)
    void aDeepTreeThatIsQuickIsAccepted(String styles, int depth) {
        assertThat(boxes(nested(styles, depth))).hasSize(2 * depth + 1);
    }

    @Test
    void theAdviceHelps() {
        String tenLevels = "width: 300, height: 300 ; flexWrap: 'wrap'" + (" ; " + WRAPPING).repeat(4);

        assertThat(boxes(nested(tenLevels, 90))).hasSize(181);
    }

    /** Nests boxes that take some styles in turn. Each holds a label too, without which Yoga's cache would do. */
    private static Element<Native> nested(String styles, int depth) {
        String[] inTurn = styles.split(" ; ", -1);
        Element<Native> tree = text("", "Hello world");
        for (int level = depth - 1; level >= 0; level--) {
            tree = view(inTurn[level % inTurn.length], tree, text("", "Label"));
        }
        return tree;
    }
}
