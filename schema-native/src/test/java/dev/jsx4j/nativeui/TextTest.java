package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.colorAt;
import static dev.jsx4j.nativeui.Trees.picture;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String WORDS = "The quick brown fox jumps over the lazy dog";

    @Test
    void wrapsAtItsWidthAndAtLineFeeds() {
        assertThat(lineCount("", WORDS)).isEqualTo(1);
        assertThat(lineCount("width: 80", WORDS)).isGreaterThan(3);
        assertThat(lineCount("", "a\r\n\nb\n")).isEqualTo(4);
        assertThat(lineCount("", "")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "width: 80",
                "width: 120, letterSpacing: 6",
                "width: 80, numberOfLines: 2",
                "width: 80, numberOfLines: 1, ellipsizeMode: 'head'",
                "width: 80, textAlign: 'justify'"
            })
    void staysInsideItsBox(String attributes) {
        Element<Native> paragraph = text(attributes, WORDS);
        Layout box = boxes(paragraph).get(0);
        BufferedImage picture = picture(view("width: 400, height: 300", paragraph));

        assertThat(isBlank(picture.getSubimage(0, 0, box.width(), box.height())))
                .isFalse();
        assertThat(isBlank(picture.getSubimage(box.width() + 1, 0, 200, 300))).isTrue();
        assertThat(isBlank(picture.getSubimage(0, box.height() + 1, 400, 20))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"tail, 0123\u2026", "head, \u20266789", "middle, 01\u202689", "clip, 01234"})
    void cutsTheLastLine(String mode, String shown) {
        String style = "fontFamily: 'monospace', fontSize: 20, width: 65";

        assertThat(Native.png(text(style + ", numberOfLines: 1, ellipsizeMode: '" + mode + "'", "0123456789")))
                .isEqualTo(Native.png(text(style, shown)));
    }

    @Test
    void marksLinesThatAreHiddenAfterALineFeed() {
        assertThat(Native.png(text("numberOfLines: 1", "a\nb"))).isEqualTo(Native.png(text("", "a\u2026")));
    }

    @Test
    void aSpanInheritsTheStyleAroundIt() {
        assertThat(Native.png(text("fontSize: 30, color: 'red'", text("fontWeight: 700", "b"))))
                .isEqualTo(Native.png(text("fontSize: 30, color: 'red', fontWeight: 'bold'", "b")));
    }

    @Test
    void aSpanHasTheBoxOfItsWords() {
        int before = boxes(text("", "one ")).get(0).width();
        List<Layout> boxes = boxes(text("", "one ", text("", text("", "two"))));

        assertThat(boxes.get(1).x()).isBetween(before - 1, before);
        assertThat(boxes.get(1).x() + boxes.get(1).width())
                .isEqualTo(boxes.get(0).width());
        assertThat(boxes.get(2).x()).isZero();
    }

    @Test
    void aViewFlowsWithTheWords() {
        Element<Native> paragraph = text("", "a", view("width: 30, height: 40, backgroundColor: 'red'"), "b");
        List<Layout> boxes = boxes(paragraph);

        assertThat(boxes.get(1)).isEqualTo(new Layout(boxes.get(1).x(), 0, 30, 40));
        assertThat(boxes.get(1).x()).isBetween(5, 12);
        assertThat(boxes.get(0).width()).isGreaterThan(40);
        assertThat(colorAt(picture(paragraph), 25, 20)).isEqualTo("#ff0000");
    }

    @Test
    void baselinesLineUp() {
        List<Layout> boxes = boxes(view(
                "flexDirection: 'row', alignItems: 'baseline'", text("fontSize: 60", "a"), text("fontSize: 10", "a")));

        assertThat(boxes.get(2).y()).isPositive();
        assertThat(boxes.get(2).y() + boxes.get(2).height())
                .isLessThan(boxes.get(1).height() - 5);
    }

    @Test
    void letterCaseIgnoresTheDefaultLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(Native.png(text("textTransform: 'uppercase'", "i"))).isEqualTo(Native.png(text("", "I")));
            assertThat(Native.png(text("textTransform: 'capitalize'", "it is")))
                    .isEqualTo(Native.png(text("", "It Is")));
        } finally {
            Locale.setDefault(before);
        }
    }

    private static int lineCount(String attributes, String words) {
        return boxes(text(attributes, Map.of("lineHeight", 20), words)).get(0).height() / 20;
    }

    private static boolean isBlank(BufferedImage area) {
        return Arrays.stream(area.getRGB(0, 0, area.getWidth(), area.getHeight(), null, 0, area.getWidth()))
                .allMatch(pixel -> pixel == -1);
    }
}
