package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.colorAt;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.picture;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import java.awt.Color;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Emoji and hairlines. */
class NothingVanishesTest {
    private static final String ROCKET = "\uD83D\uDE80";
    private static final String THUMB_WITH_TONE = "\uD83D\uDC4D\uD83C\uDFFD";
    private static final String FIREFIGHTER = "\uD83D\uDC69\u200D\uD83D\uDE92";
    private static final String FLAG = "\uD83C\uDDE9\uD83C\uDDEA";
    private static final String KEYCAP = "1\uFE0F\u20E3";
    private static final String TICK = "\u2705";
    private static final String UNASSIGNED = "\uD83E\uDFFD";

    @ParameterizedTest
    @ValueSource(strings = {ROCKET, THUMB_WITH_TONE, FIREFIGHTER, FLAG, KEYCAP, TICK, UNASSIGNED, "\u6F22"})
    void everyCharacterLeavesInkInEveryFont(String character) {
        for (String family : List.of("sans-serif", "DejaVu Serif", "Noto Color Emoji", "No such font")) {
            Map<String, Object> font = Map.of("fontFamily", family, "width", 60, "height", 30);
            assertThat(colorsOf(picture(text("", font, character)))).as(family).hasSizeGreaterThan(1);
            assertThat(colorsOf(picture(element("textInput", "padding: 0, borderWidth: 0", font, character))))
                    .as(family)
                    .hasSizeGreaterThan(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {ROCKET, THUMB_WITH_TONE, FIREFIGHTER, FLAG, KEYCAP, TICK})
    void anEmojiIsOnePictureInColourOnALineOfTheUsualHeight(String emoji) {
        needsTheEmojiFont();
        int height = boxes(text("fontSize: 20", "a")).get(0).height();

        assertThat(boxes(text("fontSize: 20", emoji))).containsExactly(new Layout(0, 0, 25, height));
        assertThat(hasColor(picture(text("fontSize: 20", emoji)))).isTrue();
    }

    @Test
    void aFamilyThatLacksAGlyphBorrowsIt() {
        String arabic = "\u0645\u0631\u062d\u0628\u0627";

        assertThat(boxes(text("fontFamily: 'DejaVu Serif'", arabic)).get(0).width())
                .isEqualTo(boxes(text("", arabic)).get(0).width());
    }

    @Test
    void emojiShowInAWindowAndTheCaretStepsOverThem() {
        needsTheEmojiFont();
        String words =
                "Go " + ROCKET + THUMB_WITH_TONE + FLAG + KEYCAP + TICK + " " + UNASSIGNED + " now" + FIREFIGHTER;
        Element<Native> form = view(
                "padding: 10, gap: 10",
                text("fontSize: 20, height: 30", words),
                element("textInput", "height: 40, testID: 'field', autoFocus: true, borderWidth: 0", words),
                element("textInput", "height: 60, multiline: true, borderWidth: 0", "Two\n" + words),
                text("width: 120, numberOfLines: 1", words + words),
                element("button", "color: 'black'", Map.of("title", "Launch " + ROCKET)));
        try (Desk desk = new Desk(360, 240, form)) {
            JTextComponent field = desk.field("field");
            Desk.await(field::isFocusOwner);
            BufferedImage shot = desk.screenshot("emoji");
            for (int y : new int[] {10, 55, 120}) {
                assertThat(hasColor(shot.getSubimage(35, y, 80, 30)))
                        .as("at " + y)
                        .isTrue();
            }

            desk.press(KeyEvent.VK_LEFT);

            Desk.awaitValue(words.length() - FIREFIGHTER.length(), field::getCaretPosition);
            assertThat(field.getText()).isEqualTo(words);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "height: 0.5, backgroundColor: 'black'",
                "height: 0.1, backgroundColor: 'black'",
                "minHeight: 0.33, backgroundColor: 'black'",
                "flexBasis: 0.5, backgroundColor: 'black'",
                "borderBottomWidth: 0.2"
            })
    void everySeparatorInAColumnIsDrawn(String separator) {
        BufferedImage picture = picture(stripes(separator));

        assertThat(blackLines(picture)).isEqualTo(6);
    }

    @Test
    void hairlinesShowInAWindow() {
        try (Desk desk = new Desk(100, 80, stripes("height: 0.5, backgroundColor: 'black'"))) {
            assertThat(blackLines(desk.screenshot("hairlines"))).isEqualTo(6);
        }
    }

    @ParameterizedTest
    @CsvSource({"'\"0.1%\"', 1", "0.4, 1", "'\"0%\"', 0", "0, 0"})
    void onlyAPositiveWidthGetsAPixel(String width, int pixels) {
        assertThat(boxes(view("width: 100", view("height: 4, width: " + width)))
                        .get(1)
                        .width())
                .isEqualTo(pixels);
    }

    private static Element<Native> stripes(String separator) {
        Element<Native> row = view("height: 10.25, backgroundColor: 'white'");
        return view("width: 100, height: 80", Collections.nCopies(6, List.of(view(separator), row)));
    }

    private static long blackLines(BufferedImage picture) {
        return IntStream.range(0, picture.getHeight())
                .filter(y -> colorAt(picture, 50, y).equals("#000000"))
                .count();
    }

    private static void needsTheEmojiFont() {
        String family = "Noto Color Emoji";
        Desk.assumeAvailable(new Font(family, Font.PLAIN, 1).getFamily().equals(family), family + " is not installed.");
    }

    private static boolean hasColor(BufferedImage picture) {
        return colorsOf(picture).stream().anyMatch(color -> Math.abs(color.getRed() - color.getBlue()) > 40);
    }

    private static Set<Color> colorsOf(BufferedImage picture) {
        int width = picture.getWidth();
        return IntStream.of(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                .mapToObj(Color::new)
                .collect(Collectors.toSet());
    }
}
