package dev.jsx4j.nativeui.internal.style;

import java.util.Map;
import java.util.Set;

/** Shares the attributes of an element that scrolls between its two boxes: the visible area, and the content in it. */
public final class ScrollStyles {
    private static final Set<String> FLOW_KEYS =
            Set.of("flexDirection", "flexWrap", "alignContent", "gap", "rowGap", "columnGap");

    private ScrollStyles() {}

    /** Returns the style of the visible area, which grows and shrinks by default, as in React Native. */
    public static Attributes viewport(Attributes style) {
        return style.only(name -> !isForContent(name))
                .withDefaults(Map.of("overflow", "scroll", "flexDirection", axis(style)))
                .withDefaults(style.has("flex") ? Map.of("flexShrink", 1) : Map.of("flexGrow", 1, "flexShrink", 1));
    }

    /** Returns the style of the box that moves. It takes the padding and the gaps, so that they scroll with it. */
    public static Attributes content(Attributes style) {
        return style.only(ScrollStyles::isForContent).withDefaults(Map.of("flexDirection", axis(style), "flexGrow", 1));
    }

    private static boolean isForContent(String name) {
        return FLOW_KEYS.contains(name) || name.startsWith("padding");
    }

    private static String axis(Attributes style) {
        return style.flag("horizontal", false) ? "row" : "column";
    }
}
