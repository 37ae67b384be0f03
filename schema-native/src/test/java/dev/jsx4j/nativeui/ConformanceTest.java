package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.colorAt;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import java.util.List;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where layout follows React Native, and where it follows Yoga's own mistakes. */
class ConformanceTest {
    private static final String COMPATIBLE = "layoutConformance: 'compatibility'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            alignItems: 'center' | | 0
            alignItems: 'center', layoutConformance: 'strict' | | 0
            alignItems: 'center', layoutConformance: 'compatibility' | | 280
            layoutConformance: 'compatibility' | , alignSelf: 'flex-start' | 280
            alignItems: 'center' | , layoutConformance: 'compatibility' | 280
            alignItems: 'center', layoutConformance: 'compatibility' | , layoutConformance: 'strict' | 0
            """)
    void aFlexLabelFillsARowThatIsNotStretchedOnlyForCompatibility(String root, String row, int width) {
        assertThat(boxes(view("width: 300, height: 50, " + root, row(row == null ? "" : row))))
                .last()
                .extracting(Layout::width)
                .isEqualTo(width);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scrollView", "modal", "pressable"})
    void theModeReachesIntoEveryContainer(String tag) {
        Element<Native> inner = element(tag, "", view("alignItems: 'center'", row("")));

        assertThat(boxes(view("width: 300, height: 50, " + COMPATIBLE, inner)))
                .last()
                .extracting(Layout::width)
                .isEqualTo(280);
    }

    @Test
    void anUpdateInAWindowChangesTheModeOfAllBelow() {
        Element<Native> centred = view("alignItems: 'center'", row(""));
        try (Desk desk = new Desk(300, 50, view("", centred))) {
            JComponent label = Screen.find(desk.mount, "label", JComponent.class);
            assertThat(colorAt(desk.screenshot("strict"), 290, 5)).isEqualTo("#ffffff");

            desk.mount.update(view(COMPATIBLE, centred));

            Desk.await(() -> label.getWidth() >= 280);
            assertThat(colorAt(desk.screenshot("compatibility"), 290, 5)).isEqualTo("#ffd700");
        }
    }

    @Test
    void aFlexBasisInPercentFollowsAResize() {
        try (Screen screen = new Screen(100, 100, view("", view("testID: 'half', flexBasis: '50%'")))) {
            screen.resize(100, 300);

            assertThat(screen.pane("half").getHeight()).isEqualTo(150);
        }
    }

    /** The manual lists these with their workarounds. When a newer Yoga fixes one, its line there should go. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            480 | flex: 1, maxWidth: 180, minWidth: 60 | flex: 1, maxWidth: 180 | 60, 0, 0
            480 | flex: 1, maxWidth: 180, minWidth: 60 | flex: 1, maxWidth: 180, minWidth: 60 | 160, 160, 160
            540 | flexGrow: 1, maxWidth: 180, minWidth: 60 | flexGrow: 1, maxWidth: 180, minWidth: 30 | 60, 30, 30
            540 | flexGrow: 1, maxWidth: 180, minWidth: 30 | flexGrow: 1, maxWidth: 180, minWidth: 30 | 180, 180, 180
            """)
    void yogaSharesARowWronglyIfTheFirstItemHasALargerMinimum(int width, String first, String others, String widths) {
        List<Layout> boxes =
                boxes(view("flexDirection: 'row', width: " + width, view(first), view(others), view(others)));

        assertThat(boxes.stream().skip(1).map(Layout::width).toList()).hasToString("[" + widths + "]");
    }

    @Test
    void yogaTakesAMinimumInPercentFromTheGrandparent() {
        Element<Native> parent = view("flexDirection: 'row', width: 100", view("minWidth: '50%'"));

        assertThat(boxes(view("width: 400", parent)).get(2).width()).isEqualTo(200);
        assertThat(boxes(view("width: 400", view("width: 100", parent))).get(3).width())
                .isEqualTo(50);
    }

    private static Element<Native> row(String attributes) {
        return view(
                "flexDirection: 'row'" + attributes,
                view("width: 20, height: 10, backgroundColor: 'teal'"),
                text("flex: 1, testID: 'label', backgroundColor: 'gold'", "Hello world"));
    }
}
