package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.Lengths;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses what would overflow Yoga's numbers or fill the heap, before either can happen. */
final class SizeCheck {
    private static final Set<String> SIZES = Set.of("width", "height", "minWidth", "minHeight", "flexBasis");
    private static final Set<String> OFFSETS = Set.of("top", "right", "bottom", "left", "start", "end");
    private static final List<String> TEXTS = List.of("value", "defaultValue", "placeholder", "title");

    private SizeCheck() {}

    static void check(Spec root, List<Problem> problems) {
        check(root, 1, problems);
    }

    /** Returns the number of characters that the element adds to a paragraph around it. */
    private static long check(Spec spec, double outerGrowth, List<Problem> problems) {
        double growth = outerGrowth * growth(spec.attributes());
        if (growth > NativeLimits.GROWTH) {
            problems.add(tooLarge(
                    spec,
                    "is too large to lay out: the percentages and ratios around it multiply without bound",
                    "Nest fewer sizes above 100%."));
            return 0;
        }
        long characters = 0;
        for (SpecContent item : spec.content()) {
            if (item instanceof SpecContent.TextRun words) {
                characters += words.text().length();
            } else if (item instanceof Spec child) {
                characters += check(child, growth, problems);
            }
        }
        if (spec.kind().equals("span")) {
            return characters;
        }
        for (String name : TEXTS) {
            characters = Math.max(characters, spec.attributes().text(name, "").length());
        }
        if (characters > NativeLimits.CHARACTERS) {
            problems.add(tooLarge(
                    spec,
                    "has " + characters + " characters",
                    "Split it into parts of at most " + NativeLimits.CHARACTERS + "."));
        }
        return 0;
    }

    /** Returns how many times larger than its parent an element can be, at worst. */
    private static double growth(Attributes attributes) {
        double size = 1;
        double overhang = 0;
        for (Map.Entry<String, Object> attribute : attributes.values().entrySet()) {
            String name = attribute.getKey();
            if (!(attribute.getValue() instanceof String text && text.endsWith("%"))) {
                continue;
            }
            if (SIZES.contains(name)) {
                size = Math.max(size, Lengths.percentage(text).orElseThrow() / 100);
            } else if (OFFSETS.contains(name) || name.startsWith("margin") || name.startsWith("inset")) {
                overhang = Math.max(overhang, -Lengths.percentage(text).orElseThrow() / 100);
            }
        }
        double ratio = attributes.has("aspectRatio")
                ? Lengths.ratio(attributes.get("aspectRatio")).orElseThrow()
                : 1;
        return (size + 4 * overhang) * Math.max(ratio, 1 / ratio);
    }

    private static Problem tooLarge(Spec spec, String predicate, String advice) {
        return new Problem(spec.location(), NativeCodes.TOO_LARGE, "<" + spec.tag() + "> " + predicate, advice);
    }
}
