package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.boxesIn;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.on;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    @Test
    void printsTheTreeWithWholeBoxesAndWithoutHandlers() {
        String json = Native.layout(
                element("pressable", "padding: 4", on("onPress", () -> {}), text("width: 30, height: 20", "a", 1)));

        assertThat(json.replaceAll("\\s", "").replace('"', '\''))
                .isEqualTo(
                        "{'tag':'pressable','attributes':{'padding':4},'layout':{'x':0,'y':0,'width':38,'height':28},'children':["
                                + "{'tag':'text','attributes':{'width':30,'height':20},'layout':{'x':4,'y':4,'width':30,'height':20},'children':['a1']}]}");
    }

    @Test
    void hasYogasDefaults() {
        assertThat(boxes(view("width: 100, height: 50", view("height: 40"), view("height: 40"))))
                .containsExactly(new Layout(0, 0, 100, 50), new Layout(0, 0, 100, 40), new Layout(0, 40, 100, 40));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            flexDirection: 'row', padding: 10 | flex: 1 | 10 | 10 | 180 | 80
            justifyContent: 'center' | width: '25%', aspectRatio: '5/2', marginLeft: 'auto' | 150 | 40 | 50 | 20
            borderWidth: 2 | position: 'absolute', insetInline: 8, insetBlockEnd: 0, height: 5 | 10 | 93 | 180 | 5
            direction: 'rtl' | width: 20, height: 5, marginInlineStart: 7 | 173 | 0 | 20 | 5
            paddingTop: 3, paddingBlockStart: 9 | width: 20, padding: 5, boxSizing: 'content-box' | 0 | 3 | 30 | 10
            paddingInline: 9, paddingHorizontal: 3 | height: 5 | 9 | 0 | 182 | 5
            padding: 9 | height: 5, display: 'none' | 0 | 0 | 0 | 0
            """)
    void placesAChild(String parent, String child, int x, int y, int width, int height) {
        assertThat(boxes(view("width: 200, height: 100, " + parent, view(child)))
                        .get(1))
                .isEqualTo(new Layout(x, y, width, height));
    }

    @Test
    void aRootFillsTheRoomThatItIsGivenOrAsksFor() {
        assertThat(boxesIn(Native.layout(view(""), 320, 240))).containsExactly(new Layout(0, 0, 320, 240));
        assertThat(boxes(view("flex: 1"))).containsExactly(new Layout(0, 0, 800, 600));
    }

    @Test
    void severalRootsStandInAColumn() {
        assertThat(boxes(Elements.fragment(view("width: 9, height: 5"), view("height: 5"))))
                .containsExactly(new Layout(0, 0, 9, 5), new Layout(0, 5, 9, 5));
    }

    @Test
    void aScrollViewKeepsItsSizeAndItsContentDoesNotShrink() {
        assertThat(boxes(view(
                        "width: 100, height: 50",
                        element("scrollView", "padding: 5", view("height: 200, flexShrink: 1")))))
                .containsExactly(new Layout(0, 0, 100, 50), new Layout(0, 0, 100, 50), new Layout(5, 5, 90, 200));
    }

    @Test
    void aModalCoversEverythingAndTakesNoRoom() {
        assertThat(boxes(view("width: 100, height: 50, padding: 5", view("", element("modal", "", view("flex: 1"))))))
                .containsExactly(
                        new Layout(0, 0, 100, 50),
                        new Layout(5, 5, 90, 0),
                        new Layout(-5, -5, 100, 50),
                        new Layout(0, 0, 100, 50));
    }
}
