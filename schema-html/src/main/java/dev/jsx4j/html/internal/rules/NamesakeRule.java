package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;

/**
 * Tells apart the definitions that share a tag, such as HTML's {@code <a>} and SVG's. At a template's root, core takes
 * the first definition that shows no problem. Without this rule, an HTML link with a mistake in it could pass as SVG's,
 * and a {@code <div>} of options as part of a select.
 */
final class NamesakeRule {
    private NamesakeRule() {}

    static void checkSvgLink(InspectedTag link) {
        if (!isIn(link, "svg") && link.children().stream().noneMatch(NamesakeRule::isOnlySvg)) {
            requireAncestor(link, "svg");
        }
    }

    static void checkTemplateDiv(InspectedTag div) {
        // SVG's desc and MathML's annotation-xml have it too.
        if (!isIn(div, "template") && div.parent() == null) {
            requireAncestor(div, "template");
        }
    }

    private static boolean isOnlySvg(InspectedTag child) {
        return !child.is("svg") && child.id().equals(child.tag().name());
    }

    private static boolean isIn(InspectedTag element, String ancestor) {
        return element.tag().forbiddenBy("@outside-" + ancestor) != null;
    }

    static void requireAncestor(InspectedTag element, String ancestor) {
        if (!isIn(element, ancestor)) {
            element.report(HtmlCodes.MISPLACED_ELEMENT, "with this content must stand in <" + ancestor + ">", "");
        }
    }
}
