package dev.jsx4j.nativeui.internal.text;

import dev.jsx4j.nativeui.internal.font.FontFallback;
import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.style.Attributes;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** How letters look. A span starts from the style of the text around it. */
public record TextStyle(
        String family,
        float size,
        boolean bold,
        boolean italic,
        float letterSpacing,
        Color color,
        Color background,
        String decoration,
        String transform) {
    public static final TextStyle DEFAULT =
            new TextStyle(Font.SANS_SERIF, 14, false, false, 0, Color.BLACK, Palette.CLEAR, "none", "none");

    private static final Map<String, String> GENERIC_FAMILIES = Map.of(
            "sans-serif",
            Font.SANS_SERIF,
            "system-ui",
            Font.SANS_SERIF,
            "serif",
            Font.SERIF,
            "monospace",
            Font.MONOSPACED);
    private static final Set<String> BOLD = Set.of("bold", "semibold", "heavy", "black", "600", "700", "800", "900");

    public TextStyle with(Attributes style) {
        Object weight = style.get("fontWeight");
        return new TextStyle(
                style.text("fontFamily", family),
                style.number("fontSize", size),
                weight == null
                        ? bold
                        : weight instanceof Number n ? n.intValue() >= 600 : BOLD.contains(weight.toString()),
                style.has("fontStyle") ? style.is("fontStyle", "italic") : italic,
                style.number("letterSpacing", letterSpacing),
                style.color("color", color),
                background,
                style.text("textDecorationLine", decoration),
                style.text("textTransform", transform));
    }

    /** A span has no box, so its background is drawn with its letters. */
    public TextStyle withSpan(Attributes style) {
        Color behind = style.color("backgroundColor", background);
        return new TextStyle(family, size, bold, italic, letterSpacing, color, behind, decoration, transform)
                .with(style);
    }

    public Font font() {
        int face = (bold ? Font.BOLD : Font.PLAIN) | (italic ? Font.ITALIC : Font.PLAIN);
        String name = GENERIC_FAMILIES.getOrDefault(family, family);
        boolean isJavas = GENERIC_FAMILIES.containsValue(name);
        Font font = (isJavas ? new Font(name, face, 1) : FontFallback.backedFont(name, face)).deriveFont(size);
        return letterSpacing == 0 ? font : font.deriveFont(Map.of(TextAttribute.TRACKING, letterSpacing / size));
    }

    Map<TextAttribute, Object> textAttributes() {
        Map<TextAttribute, Object> attributes = new HashMap<>();
        attributes.put(TextAttribute.FONT, font());
        attributes.put(TextAttribute.FOREGROUND, color);
        if (background.getAlpha() > 0) {
            attributes.put(TextAttribute.BACKGROUND, background);
        }
        if (decoration.contains("underline")) {
            attributes.put(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON);
        }
        if (decoration.contains("line-through")) {
            attributes.put(TextAttribute.STRIKETHROUGH, true);
        }
        return attributes;
    }
}
