package dev.jsx4j.nativeui.internal.font;

import dev.jsx4j.nativeui.internal.limits.RecentlyUsed;
import dev.jsx4j.nativeui.internal.paint.ImagePainter;
import dev.jsx4j.nativeui.internal.style.Attributes;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.text.StyleContext;

/**
 * Finds the characters of a text that its font would leave out, and what to draw for each. A character here is what a
 * reader takes for one, so a flag or a thumb with a skin tone is one, though it has several code points.
 */
public final class FontFallback {
    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private static final Pattern CHARACTER = Pattern.compile("\\X");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}\\uFE00-\\uFE0F\\u2800]+");
    private static final char AS_TEXT = '\uFE0E';
    private static final char AS_EMOJI = '\uFE0F';
    private static final int FIRST_PICTOGRAPH = 0x1F000;

    /** Below this are Latin letters and punctuation, which need no look at the font. */
    private static final char END_OF_LATIN = 0x250;

    /** An emoji's picture takes about 70 KB. */
    private static final int MOST_REMEMBERED = 256;

    private static final Map<Lookup, Optional<Substitute>> KNOWN = new RecentlyUsed<>(MOST_REMEMBERED);

    private record Lookup(String fontName, String character) {}

    /** A character from {@code start} to {@code end} in a text, and what stands for it. */
    public record Undrawable(int start, int end, Substitute substitute) {}

    private FontFallback() {}

    /** Returns a font of a family that takes the glyphs it lacks from Java's own fonts, as {@code SansSerif} does. */
    public static Font backedFont(String family, int face) {
        Font font = new StyleContext().getFont(family, face, 1);
        // To Java, a font of pictures has no height, and so would draw nothing at all.
        boolean isUsable = font.getLineMetrics("x", METRICS).getHeight() > 0;
        return isUsable ? font : new Font(Font.SANS_SERIF, face, 1);
    }

    /** Returns the characters that need a substitute, in order. */
    public static List<Undrawable> undrawableIn(String text, Font font) {
        if (text.chars().allMatch(c -> c < END_OF_LATIN)) {
            return List.of();
        }
        List<Undrawable> undrawable = new ArrayList<>();
        Matcher characters = CHARACTER.matcher(text);
        while (characters.find()) {
            String character = characters.group();
            if ((isSymbol(character) || font.canDisplayUpTo(character) >= 0)
                    && !INVISIBLE.matcher(character).matches()) {
                substituteFor(character, font)
                        .ifPresent(substitute ->
                                undrawable.add(new Undrawable(characters.start(), characters.end(), substitute)));
            }
        }
        return undrawable;
    }

    /** Emoji that are newer than the JDK are unassigned code points to it. */
    private static boolean isSymbol(String character) {
        int type = Character.getType(character.codePointAt(0));
        return type == Character.OTHER_SYMBOL || type == Character.UNASSIGNED || character.indexOf(AS_EMOJI) > 0;
    }

    private static synchronized Optional<Substitute> substituteFor(String character, Font font) {
        return KNOWN.computeIfAbsent(new Lookup(font.getName(), character), lookup -> find(character, font));
    }

    private static Optional<Substitute> find(String character, Font font) {
        // A selector only asks for a style, and a font that lacks it can still draw the character.
        String plain = character.replace(String.valueOf(AS_TEXT), "").replace(String.valueOf(AS_EMOJI), "");
        boolean drawn = font.canDisplayUpTo(plain) < 0 && leavesInk(character, font);
        boolean prefersColor = character.indexOf(AS_TEXT) < 0
                && (character.indexOf(AS_EMOJI) > 0 || character.codePointAt(0) >= FIRST_PICTOGRAPH);
        Optional<Substitute> emoji = prefersColor || !drawn ? emoji(character) : Optional.empty();
        if (drawn || emoji.isPresent()) {
            return emoji;
        }
        for (Font other : Installed.FONTS) {
            if (other.canDisplayUpTo(plain) < 0 && leavesInk(character, other)) {
                return Optional.of(new Substitute.OtherFont(other, character));
            }
        }
        // Most fonts have a frame of their own for what they lack.
        return leavesInk(character, font) ? Optional.empty() : Optional.of(new Substitute.EmptyFrame());
    }

    private static Optional<Substitute> emoji(String character) {
        Attributes fit = new Attributes(Map.of("resizeMode", "contain"));
        return Installed.EMOJI
                .map(font -> font.picturesOf(character))
                .filter(pictures -> !pictures.isEmpty())
                .map(pictures -> new Substitute.Emoji(pictures.stream()
                        .map(picture -> new ImagePainter(picture, fit))
                        .toList()));
    }

    /** Draws the character to see, since macOS draws emoji that have no outline, and Linux does not. */
    private static boolean leavesInk(String character, Font font) {
        int side = 64;
        BufferedImage paper = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = paper.createGraphics();
        new TextLayout(character, font.deriveFont(side / 3f), METRICS).draw(graphics, side / 3f, 2 * side / 3f);
        graphics.dispose();
        return Arrays.stream(paper.getRGB(0, 0, side, side, null, 0, side)).anyMatch(pixel -> pixel != 0);
    }

    /** The machine's fonts, which are looked for when the first character needs them. */
    private static final class Installed {
        static final Optional<EmojiFont> EMOJI = EmojiFont.installed();
        static final List<Font> FONTS = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                .map(family -> new Font(family, Font.PLAIN, 1))
                .toList();
    }
}
