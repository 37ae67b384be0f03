package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Times;
import java.util.List;
import java.util.Set;

/** The few elements whose content depends on an attribute, or whose attributes depend on their place. */
final class StructureRule {
    /** The parents in which a style element may stand anywhere. */
    private static final Set<String> STYLE_HOLDERS = Set.of("head", "noscript", "template");

    private StructureRule() {}

    static void checkItem(InspectedTag item) {
        InspectedTag list = item.mentions("value") ? item.parent() : null;
        if (list != null && (list.is("ul") || list.is("menu"))) {
            item.refuse("value", "has no effect in " + list, "It numbers an item of <ol>.");
        }
    }

    static void checkColumnGroup(InspectedTag group) {
        if (group.has("span") && !group.children("col").isEmpty()) {
            group.refuse("span", "cannot stand beside <col> children", "Keep one of them.");
        }
    }

    static void checkCustomElement(InspectedTag element) {
        element.refuse("is", "is only for built-in elements", "");
    }

    static void checkEmbed(InspectedTag embed) {
        for (String name : List.of("align", "hspace", "vspace", "name")) {
            embed.refuse(name, "is obsolete", name.equals("name") ? "Use id." : "Use CSS.");
        }
    }

    static void checkTime(InspectedTag time) {
        if (!time.omits("datetime") || time.isInTemplate()) {
            return;
        }
        String text = time.textContent();
        boolean hasMarkup = time.children().stream().anyMatch(child -> !child.is("raw-html"));
        if (hasMarkup || (text != null && !Times.isAny(text))) {
            time.report(
                    HtmlCodes.MISSING_ATTRIBUTE,
                    "needs the attribute 'datetime'",
                    "Without it, the content must be text such as \"2024-01-31\" or \"14:30\".");
        }
    }

    /** Looks at siblings only. To search the whole page would slow each render, so the document check does that. */
    static void checkMain(InspectedTag main) {
        if (!main.isInTemplate() && main.lacks("hidden") && ChildSummary.followsVisibleMain(main)) {
            main.report(HtmlCodes.REPEATED_ELEMENT, "is the second one in the page that is not hidden", "Keep one.");
        }
    }

    /** Outside the head, a style sheet is for its parent, as with {@code @scope}, and must come first in it. */
    static void checkStyle(InspectedTag style) {
        InspectedTag parent = style.is("@any-position") ? null : style.parent();
        boolean takesMany =
                parent == null || !parent.isHtml() || STYLE_HOLDERS.contains(parent.id()) || style.isInComment();
        if (parent != null && !takesMany && ChildSummary.of(parent).hasContentBefore(style)) {
            style.report(
                    HtmlCodes.MISPLACED_ELEMENT,
                    "cannot stand after other content of " + parent,
                    "Put it in <head>, or first in its parent.");
        }
    }

    /** Without an HTML encoding, a parser reads the children as MathML, or moves them out of the formula. */
    static void checkAnnotation(InspectedTag annotation) {
        String encoding = annotation.keyword("encoding", "");
        if (encoding != null && !encoding.equals("text/html") && !encoding.equals("application/xhtml+xml")) {
            for (InspectedTag child :
                    annotation.children().stream().filter(InspectedTag::isHtml).toList()) {
                child.report(
                        HtmlCodes.MISPLACED_ELEMENT,
                        "cannot stand in this <annotation-xml>",
                        "Give the <annotation-xml> encoding=\"text/html\".");
            }
        }
    }
}
