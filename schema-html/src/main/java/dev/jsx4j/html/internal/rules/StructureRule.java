package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Times;
import java.util.List;
import java.util.Set;

/** The few elements whose content depends on an attribute, or whose attributes depend on their place. */
final class StructureRule extends ElementRule {
    /** The parents in which a style element may stand anywhere. */
    private static final Set<String> STYLE_HOLDERS = Set.of("head", "noscript", "template");

    @Override
    protected void check(InspectedTag element) {
        switch (element.id()) {
            case "time" -> checkTime(element);
            case "main" -> checkMain(element);
            case "style" -> checkStyle(element);
            case "li" -> {
                InspectedTag list = element.mentions("value") ? element.parent() : null;
                if (list != null && (list.is("ul") || list.is("menu"))) {
                    element.refuse("value", "has no effect in " + list, "It numbers an item of <ol>.");
                }
            }
            case "colgroup" -> {
                if (element.has("span") && !element.children("col").isEmpty()) {
                    element.refuse("span", "cannot stand beside <col> children", "Keep one of them.");
                }
            }
            case "annotation-xml" -> checkAnnotation(element);
            case "custom-element" -> element.refuse("is", "is only for built-in elements", "");
            case "embed" -> {
                for (String name : List.of("align", "hspace", "vspace", "name")) {
                    element.refuse(name, "is obsolete", name.equals("name") ? "Use id." : "Use CSS.");
                }
            }
            default -> {}
        }
        if (element.isHtml() && element.mentions("xml:lang") && element.omits("lang")) {
            element.refuse("xml:lang", "needs 'lang' beside it", "");
        }
    }

    private static void checkTime(InspectedTag time) {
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
    private static void checkMain(InspectedTag main) {
        if (!main.isInTemplate() && main.lacks("hidden") && ChildSummary.followsVisibleMain(main)) {
            main.report(HtmlCodes.REPEATED_ELEMENT, "is the second one in the page that is not hidden", "Keep one.");
        }
    }

    /** Outside the head, a style sheet is for its parent, as with {@code @scope}, and must come first in it. */
    private static void checkStyle(InspectedTag style) {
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
    private static void checkAnnotation(InspectedTag annotation) {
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
