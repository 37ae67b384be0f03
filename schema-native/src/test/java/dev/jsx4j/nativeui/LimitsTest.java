package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.colorAt;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.flagIn;
import static dev.jsx4j.nativeui.Trees.picture;
import static dev.jsx4j.nativeui.Trees.refusal;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Json;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            view | view | opacity: 0.999, overflow: 'hidden', borderRadius: 4
            scrollView | scrollView | flexGrow: 1
            pressable | pressable | disabled: false
            modal | modal | transparent: true
            text | text | key: 1
            text | view | key: 1
            """)
    void drawsATreeThatIs512Deep(String outer, String inner, String attributes) {
        Element<Native> tree = text("", "deep");
        for (int depth = 511; depth > 0; depth--) {
            tree = element(depth % 2 == 1 ? outer : inner, attributes, tree);
        }
        BufferedImage picture = picture(tree);

        assertThat(boxes(tree)).hasSize(512);
        assertThat(IntStream.range(0, 30).mapToObj(x -> colorAt(picture, x, 9)))
                .anyMatch(color -> !color.equals("#ffffff"));
    }

    @Test
    void refusesAPictureThatWouldFillTheHeap() {
        assertThatThrownBy(() -> Native.png(view("width: 100000, height: 100000")))
                .hasMessage("""
                a picture of 100000 by 100000 pixels is too large to draw [too-large]
                  Give the outermost element a width and a height that make at most 40000000 pixels.""");
        assertThatThrownBy(() -> Native.png(view(""), 0, 5))
                .hasMessage("The width and the height must be from 1 to 16777215, but are 0 and 5");
    }

    @Test
    void refusesABoxBeyondExactNumbers() {
        assertThat(refusal(view("", Collections.nCopies(17, view("height: 1000000")))))
                .isEqualTo("<view> reaches 16777216 pixels or more [too-large]\n  Make it smaller.");
    }

    @Test
    void refusesPercentagesThatWouldOverflow() {
        Element<Native> tree = view("");
        for (int depth = 0; depth < 40; depth++) {
            tree = view("width: '9999%', padding: '10%'", tree);
        }

        assertThat(refusal(view("width: 100", tree))).isEqualTo("""
                <view> is too large to lay out: the percentages and ratios around it multiply without bound [too-large]
                  Nest fewer sizes above 100%.""");
    }

    @Test
    void refusesTooManyElementsAndTooLongAText() {
        assertThat(refusal(view("", Collections.nCopies(50_000, view("")))))
                .isEqualTo(
                        "there are more than 50000 elements to show [too-large]\n  Show a long list in a <flatList>.");
        assertThat(refusal(text("", "a", text("", "b".repeat(100_000)))))
                .isEqualTo("<text> has 100001 characters [too-large]\n  Split it into parts of at most 100000.");
    }

    @Test
    void explainsAnImageThatIsMissing() {
        assertThat(refusal(element("image", "src: 'sea.png'"))).isEqualTo("""
                the image "sea.png" is neither a file nor a classpath resource [image-not-found]
                  A file's path starts at the working directory, and a resource's at the classpath's root.""");
    }

    @Test
    void explainsAnImageThatIsBroken() throws IOException {
        flagIn(folder);
        byte[] whole = Files.readAllBytes(folder.resolve("flag.png"));
        byte[] vast = ByteBuffer.wrap(whole.clone())
                .putInt(16, 30_000)
                .putInt(20, 30_000)
                .array();

        assertThat(refusalOf(new byte[0]))
                .isEqualTo("is in no known format [invalid-image]\n  Use PNG, JPEG, GIF or BMP.");
        assertThat(refusalOf(Arrays.copyOf(whole, 45)))
                .isEqualTo(
                        "cannot be read [invalid-image]\n  Check that the file is whole, and that this user may read it.");
        assertThat(refusalOf(vast))
                .isEqualTo("has 30000 by 30000 pixels [too-large]\n  Scale it down to at most 40000000 pixels.");
    }

    private String refusalOf(byte[] image) throws IOException {
        String src = Files.write(folder.resolve("bad.png"), image).toString();
        return refusal(element("image", "", Map.of("src", src))).replace("the image " + Json.write(src) + " ", "");
    }
}
