package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.Lengths;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.lwjgl.util.yoga.Yoga;

/** Turns layout attributes, such as {@code marginTop}, into calls of Yoga's setters. */
final class YogaStyle {
    private interface Key {
        void set(long node, Object value);
    }

    private interface FloatSetter {
        void set(long node, float value);
    }

    private interface IntSetter {
        void set(long node, int value);
    }

    private interface EdgeSetter {
        void set(long node, int edge, float value);
    }

    private static final Map<String, Integer> ALIGN = Map.of(
            "auto", Yoga.YGAlignAuto,
            "flex-start", Yoga.YGAlignFlexStart,
            "flex-end", Yoga.YGAlignFlexEnd,
            "center", Yoga.YGAlignCenter,
            "stretch", Yoga.YGAlignStretch,
            "baseline", Yoga.YGAlignBaseline,
            "space-between", Yoga.YGAlignSpaceBetween,
            "space-around", Yoga.YGAlignSpaceAround,
            "space-evenly", Yoga.YGAlignSpaceEvenly);
    private static final Map<String, Integer> JUSTIFY = Map.of(
            "flex-start", Yoga.YGJustifyFlexStart,
            "flex-end", Yoga.YGJustifyFlexEnd,
            "center", Yoga.YGJustifyCenter,
            "space-between", Yoga.YGJustifySpaceBetween,
            "space-around", Yoga.YGJustifySpaceAround,
            "space-evenly", Yoga.YGJustifySpaceEvenly);
    private static final Map<String, Integer> FLEX_DIRECTION = Map.of(
            "column", Yoga.YGFlexDirectionColumn,
            "column-reverse", Yoga.YGFlexDirectionColumnReverse,
            "row", Yoga.YGFlexDirectionRow,
            "row-reverse", Yoga.YGFlexDirectionRowReverse);
    private static final Map<String, Integer> WRAP =
            Map.of("nowrap", Yoga.YGWrapNoWrap, "wrap", Yoga.YGWrapWrap, "wrap-reverse", Yoga.YGWrapReverse);
    private static final Map<String, Integer> POSITION = Map.of(
            "relative", Yoga.YGPositionTypeRelative,
            "absolute", Yoga.YGPositionTypeAbsolute,
            "static", Yoga.YGPositionTypeStatic);
    private static final Map<String, Integer> DISPLAY =
            Map.of("flex", Yoga.YGDisplayFlex, "none", Yoga.YGDisplayNone, "contents", Yoga.YGDisplayContents);
    private static final Map<String, Integer> OVERFLOW =
            Map.of("visible", Yoga.YGOverflowVisible, "hidden", Yoga.YGOverflowHidden, "scroll", Yoga.YGOverflowScroll);
    private static final Map<String, Integer> DIRECTION =
            Map.of("inherit", Yoga.YGDirectionInherit, "ltr", Yoga.YGDirectionLTR, "rtl", Yoga.YGDirectionRTL);
    private static final Map<String, Integer> BOX_SIZING =
            Map.of("border-box", Yoga.YGBoxSizingBorderBox, "content-box", Yoga.YGBoxSizingContentBox);

    /**
     * The setter for each attribute. Where two attributes set one edge, as {@code paddingBlockStart} and {@code
     * paddingTop} do, the later one in this map wins, whatever their order in the template.
     */
    private static final Map<String, Key> KEYS = new LinkedHashMap<>();

    static {
        keyword("alignContent", ALIGN, Yoga::YGNodeStyleSetAlignContent);
        keyword("alignItems", ALIGN, Yoga::YGNodeStyleSetAlignItems);
        keyword("alignSelf", ALIGN, Yoga::YGNodeStyleSetAlignSelf);
        keyword("boxSizing", BOX_SIZING, Yoga::YGNodeStyleSetBoxSizing);
        keyword("direction", DIRECTION, Yoga::YGNodeStyleSetDirection);
        keyword("display", DISPLAY, Yoga::YGNodeStyleSetDisplay);
        keyword("flexDirection", FLEX_DIRECTION, Yoga::YGNodeStyleSetFlexDirection);
        keyword("flexWrap", WRAP, Yoga::YGNodeStyleSetFlexWrap);
        keyword("justifyContent", JUSTIFY, Yoga::YGNodeStyleSetJustifyContent);
        keyword("overflow", OVERFLOW, Yoga::YGNodeStyleSetOverflow);
        keyword("position", POSITION, Yoga::YGNodeStyleSetPositionType);

        number("flex", Yoga::YGNodeStyleSetFlex);
        number("flexGrow", Yoga::YGNodeStyleSetFlexGrow);
        number("flexShrink", Yoga::YGNodeStyleSetFlexShrink);
        KEYS.put(
                "aspectRatio",
                (node, value) -> Yoga.YGNodeStyleSetAspectRatio(
                        node, (float) Lengths.ratio(value).orElseThrow()));

        length("flexBasis", Yoga::YGNodeStyleSetFlexBasis, Yoga::YGNodeStyleSetFlexBasisPercent);
        length("width", Yoga::YGNodeStyleSetWidth, Yoga::YGNodeStyleSetWidthPercent);
        length("height", Yoga::YGNodeStyleSetHeight, Yoga::YGNodeStyleSetHeightPercent);
        length("minWidth", Yoga::YGNodeStyleSetMinWidth, Yoga::YGNodeStyleSetMinWidthPercent);
        length("minHeight", Yoga::YGNodeStyleSetMinHeight, Yoga::YGNodeStyleSetMinHeightPercent);
        length("maxWidth", Yoga::YGNodeStyleSetMaxWidth, Yoga::YGNodeStyleSetMaxWidthPercent);
        length("maxHeight", Yoga::YGNodeStyleSetMaxHeight, Yoga::YGNodeStyleSetMaxHeightPercent);
        gap("gap", Yoga.YGGutterAll);
        gap("rowGap", Yoga.YGGutterRow);
        gap("columnGap", Yoga.YGGutterColumn);

        axisOrAlias("BlockStart", Yoga.YGEdgeTop);
        axisOrAlias("BlockEnd", Yoga.YGEdgeBottom);
        side("", "inset", Yoga.YGEdgeAll);
        side("Top", "top", Yoga.YGEdgeTop);
        side("Right", "right", Yoga.YGEdgeRight);
        side("Bottom", "bottom", Yoga.YGEdgeBottom);
        side("Left", "left", Yoga.YGEdgeLeft);
        side("Start", "start", Yoga.YGEdgeStart);
        side("End", "end", Yoga.YGEdgeEnd);
        spacing("Horizontal", Yoga.YGEdgeHorizontal);
        spacing("Vertical", Yoga.YGEdgeVertical);
        axisOrAlias("Inline", Yoga.YGEdgeHorizontal);
        axisOrAlias("Block", Yoga.YGEdgeVertical);
        axisOrAlias("InlineStart", Yoga.YGEdgeStart);
        axisOrAlias("InlineEnd", Yoga.YGEdgeEnd);
    }

    private YogaStyle() {}

    static boolean isLayoutKey(String name) {
        return KEYS.containsKey(name);
    }

    /** Styles a node that has Yoga's defaults. */
    static void apply(Attributes style, long node) {
        KEYS.forEach((name, key) -> {
            Object value = style.get(name);
            if (value != null) {
                key.set(node, value);
            }
        });
    }

    private static void keyword(String name, Map<String, Integer> constants, IntSetter setter) {
        KEYS.put(name, (node, value) -> setter.set(node, Objects.requireNonNull(constants.get(value.toString()))));
    }

    private static void number(String name, FloatSetter setter) {
        KEYS.put(name, (node, value) -> setter.set(node, ((Number) value).floatValue()));
    }

    /** Adds a size such as {@code width}. The value {@code "auto"} needs no call, since it is Yoga's default. */
    private static void length(String name, FloatSetter pixels, FloatSetter percent) {
        KEYS.put(name, (node, value) -> {
            if (value instanceof Number number) {
                pixels.set(node, Lengths.visible(number.floatValue()));
            } else {
                Lengths.percentage(value).ifPresent(share -> percent.set(node, (float) share));
            }
        });
    }

    private static void gap(String name, int gutter) {
        edge(name, gutter, Yoga::YGNodeStyleSetGap, Yoga::YGNodeStyleSetGapPercent, (node, edge) -> {});
    }

    private static void side(String suffix, String offsetName, int edge) {
        spacing(suffix, edge);
        offset(offsetName, edge);
        number(
                "border" + suffix + "Width",
                (node, width) -> Yoga.YGNodeStyleSetBorder(node, edge, Lengths.visible(width)));
    }

    private static void axisOrAlias(String suffix, int edge) {
        spacing(suffix, edge);
        offset("inset" + suffix, edge);
    }

    private static void spacing(String suffix, int side) {
        edge(
                "margin" + suffix,
                side,
                Yoga::YGNodeStyleSetMargin,
                Yoga::YGNodeStyleSetMarginPercent,
                Yoga::YGNodeStyleSetMarginAuto);
        edge(
                "padding" + suffix,
                side,
                Yoga::YGNodeStyleSetPadding,
                Yoga::YGNodeStyleSetPaddingPercent,
                (node, edge) -> Yoga.YGNodeStyleSetPadding(node, edge, 0));
    }

    private static void offset(String name, int edge) {
        edge(
                name,
                edge,
                Yoga::YGNodeStyleSetPosition,
                Yoga::YGNodeStyleSetPositionPercent,
                Yoga::YGNodeStyleSetPositionAuto);
    }

    private static void edge(String name, int edge, EdgeSetter pixels, EdgeSetter percent, IntSetter auto) {
        KEYS.put(name, (node, value) -> {
            if (value instanceof Number number) {
                pixels.set(node, edge, number.floatValue());
            } else if (value.equals("auto")) {
                auto.set(node, edge);
            } else {
                percent.set(node, edge, (float) Lengths.percentage(value).orElseThrow());
            }
        });
    }
}
