package dev.jsx4j.nativeui.internal.font;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An installed font whose glyphs are PNG pictures, as Noto Color Emoji's are on Linux. Java says that it can display
 * such glyphs and then draws nothing, so this reads them from the font's OpenType tables {@code CBLC} and {@code CBDT}.
 */
final class EmojiFont {
    private static final int SIZE_RECORD_BYTES = 48;

    /** The one pair of formats that is read: 32-bit offsets, to PNG data that follows five bytes of metrics. */
    private static final int INDEX_FORMAT = 1;

    private static final int IMAGE_FORMAT = 17;
    private static final int METRICS_BYTES = 5;

    private final Font font;
    private final ByteBuffer locations;
    private final ByteBuffer images;

    private EmojiFont(Font font, ByteBuffer locations, ByteBuffer images) {
        this.font = font;
        this.locations = locations;
        this.images = images;
    }

    /** Looks in the usual font folders, since Java does not tell which file a font comes from. */
    static Optional<EmojiFont> installed() {
        String home = System.getProperty("user.home");
        return Stream.of(home + "/.local/share/fonts", home + "/.fonts", "/usr/local/share/fonts", "/usr/share/fonts")
                .flatMap(folder -> candidatesIn(folder).stream())
                .flatMap(file -> read(file).stream())
                .findFirst();
    }

    /** Returns the font in a file, or nothing if the file is damaged or its glyphs are not pictures. */
    static Optional<EmojiFont> read(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer data = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            ByteBuffer locations = table(data, "CBLC");
            ByteBuffer images = table(data, "CBDT");
            return locations == null || images == null
                    ? Optional.empty()
                    : Optional.of(new EmojiFont(Font.createFont(Font.TRUETYPE_FONT, file.toFile()), locations, images));
        } catch (IOException | FontFormatException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the pictures for one emoji, or none if the font lacks it. Java's own shaping picks the glyphs, so a flag
     * or a family gives one picture, and only a sequence that the font does not know gives several.
     */
    List<BufferedImage> picturesOf(String emoji) {
        GlyphVector glyphs = font.layoutGlyphVector(FontFallback.METRICS, emoji.toCharArray(), 0, emoji.length(), 0);
        List<BufferedImage> pictures = new ArrayList<>();
        try {
            for (int glyph : glyphs.getGlyphCodes(0, glyphs.getNumGlyphs(), null)) {
                if (glyph == font.getMissingGlyphCode()) {
                    return List.of();
                }
                BufferedImage picture = pictureOf(glyph);
                if (picture != null) {
                    pictures.add(picture);
                }
            }
        } catch (IOException | IndexOutOfBoundsException e) {
            return List.of();
        }
        return pictures;
    }

    /** Finds a glyph among the ranges of the font's last size, which is its largest. */
    private @Nullable BufferedImage pictureOf(int glyph) throws IOException {
        int size = 8 + (locations.getInt(4) - 1) * SIZE_RECORD_BYTES;
        int ranges = locations.getInt(size);
        for (int i = 0; i < locations.getInt(size + 8); i++) {
            int range = ranges + 8 * i;
            int firstGlyph = locations.getChar(range);
            int index = ranges + locations.getInt(range + 4);
            if (glyph >= firstGlyph
                    && glyph <= locations.getChar(range + 2)
                    && locations.getChar(index) == INDEX_FORMAT
                    && locations.getChar(index + 2) == IMAGE_FORMAT) {
                int entry = index + 8 + 4 * (glyph - firstGlyph);
                boolean isEmpty = locations.getInt(entry) == locations.getInt(entry + 4);
                return isEmpty ? null : decode(locations.getInt(index + 4) + locations.getInt(entry) + METRICS_BYTES);
            }
        }
        return null;
    }

    private @Nullable BufferedImage decode(int offset) throws IOException {
        ByteBuffer png = images.slice(offset + 4, images.getInt(offset));
        byte[] bytes = new byte[png.remaining()];
        png.get(bytes);
        return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
    }

    private static @Nullable ByteBuffer table(ByteBuffer font, String name) {
        int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        for (int i = 0; i < font.getChar(4); i++) {
            int entry = 12 + 16 * i;
            if (font.getInt(entry) == tag) {
                return font.slice(font.getInt(entry + 8), font.getInt(entry + 12));
            }
        }
        return null;
    }

    private static List<Path> candidatesIn(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i).*emoji.*\\.ttf"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return List.of();
        }
    }
}
