package dev.jsx4j.nativeui.internal.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The last resorts, which a machine with good fonts never reaches through an element. */
class SubstituteTest {
    @Test
    void aFrameAndAGlyphOfAnotherFontStayInsideTheirCell() {
        Rectangle cell = new Rectangle(10, 10, 14, 17);
        Font font = new Font(Font.SERIF, Font.PLAIN, 1);
        for (Substitute substitute : List.of(new Substitute.EmptyFrame(), new Substitute.OtherFont(font, "W"))) {
            BufferedImage paper = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB);

            substitute.draw(paper.createGraphics(), cell);

            assertThat(IntStream.range(0, 1600).filter(i -> paper.getRGB(i % 40, i / 40) != 0))
                    .isNotEmpty()
                    .allMatch(i -> cell.contains(i % 40, i / 40));
        }
    }

    @Test
    void aDamagedEmojiFontIsPassedOver(@TempDir Path folder) throws IOException {
        byte[] manyTablesAndNoRoom = {0, 1, 0, 0, 9, 9};

        assertThat(EmojiFont.read(Files.write(folder.resolve("short.ttf"), manyTablesAndNoRoom)))
                .isEmpty();
        assertThat(EmojiFont.read(folder.resolve("missing.ttf"))).isEmpty();
    }
}
