package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.colorAt;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.flagIn;
import static dev.jsx4j.nativeui.Trees.picture;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Schema;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            teal | #008080
            '#f80' | #ff8800
            '#FF000080' | #ff7f7f
            rgb(1, 2, 3) | #010203
            rgba(0, 0, 0, .5) | #7f7f7f
            rgb(100% 0% 0% / 100%) | #ff0000
            hsl(120, 100%, 25%) | #008000
            hsl(-120deg 100% 50%) | #0000ff
            transparent | #ffffff
            """)
    void readsCssColours(String color, String drawn) {
        assertThat(colorAt(picture(view("width: 2, height: 2", Map.of("backgroundColor", color))), 0, 0))
                .isEqualTo(drawn);
    }

    @Test
    void aChildShowsOutsideItsParentUnlessThatIsHidden() {
        Element<Native> child = view("width: 20, height: 20, backgroundColor: 'red'");

        assertThat(colorAt(picture(view("width: 30, height: 30", view("width: 5, height: 5", child))), 15, 15))
                .isEqualTo("#ff0000");
        assertThat(colorAt(
                        picture(view("width: 30, height: 30", view("width: 5, height: 5, overflow: 'hidden'", child))),
                        15,
                        15))
                .isEqualTo("#ffffff");
    }

    @Test
    void laterSiblingsLieOnTopUnlessZIndexSaysOtherwise() {
        String layer = "position: 'absolute', inset: 0, backgroundColor: ";

        assertThat(colorAt(picture(view("width: 4, height: 4", view(layer + "'red'"), view(layer + "'blue'"))), 1, 1))
                .isEqualTo("#0000ff");
        assertThat(colorAt(
                        picture(view("width: 4, height: 4", view(layer + "'red', zIndex: 1"), view(layer + "'blue'"))),
                        1,
                        1))
                .isEqualTo("#ff0000");
    }

    @ParameterizedTest
    @CsvSource({
        "cover, #ff0000, #0000ff",
        "stretch, #ff0000, #0000ff",
        "contain, #ffffff, #0000ff",
        "center, #ffffff, #ffffff",
        "none, #ff0000, #ffffff",
        "repeat, #ff0000, #0000ff"
    })
    void fitsAnImage(String mode, String topLeft, String middleRight) {
        BufferedImage picture =
                picture(element("image", "width: 40, height: 40, resizeMode: '" + mode + "'", flagIn(folder)));

        assertThat(List.of(colorAt(picture, 2, 2), colorAt(picture, 36, 20))).containsExactly(topLeft, middleRight);
    }

    @Test
    void anImageKeepsItsProportions() {
        assertThat(boxes(element("image", "", flagIn(folder)))).containsExactly(new Layout(0, 0, 20, 10));
        assertThat(boxes(element("image", "width: 60", flagIn(folder)))).containsExactly(new Layout(0, 0, 60, 30));
    }

    @Test
    void readsAnImageFromTheClasspath() throws IOException {
        flagIn(folder);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(colorAt(picture(element("image", "src: '/flag.png'")), 2, 2))
                    .isEqualTo("#ff0000");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void theProviderWritesJsonOrPngAndPreviewsThePicture() throws IOException {
        Schema schema = Schema.of(Native.class);
        Element<Native> element = text("", "\u20ac");
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        schema.provider().render(schema, element, "", json);
        schema.provider().render(schema, element, "png", png);

        assertThat(json.toString(StandardCharsets.UTF_8)).isEqualTo(Native.layout(element));
        assertThat(png.toByteArray()).isEqualTo(Native.png(element));
        assertThat(schema.provider().previewer().orElseThrow().page(schema, element))
                .contains(
                        "src=\"data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()) + "\"");
    }
}
