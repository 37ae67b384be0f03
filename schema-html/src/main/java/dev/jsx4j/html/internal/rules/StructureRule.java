package dev.jsx4j.html.internal.rules;

import java.util.List;

/** The few elements whose content depends on an attribute, or whose attributes depend on their place. */
final class StructureRule extends ElementRule {
    /** Reports each but the first of the main elements that are not hidden. */
    static void checkMains(List<Subject> mains) {
        mains.stream()
                .filter(main -> main.lacks("hidden"))
                .skip(1)
                .forEach(
                        main -> main.report(Codes.REPEATED_ELEMENT, "is a second one that is not hidden", "Keep one."));
    }

    @Override
    void check(Subject element) {
        switch (element.id()) {
            case "time" -> checkTime(element);
            case "main" -> checkSiblingMains(element);
            case "li" -> {
                Subject list = element.mentions("value") ? element.parent() : null;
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

    private static void checkTime(Subject time) {
        if (!time.omits("datetime") || time.isInTemplate()) {
            return;
        }
        String text = time.textContent();
        boolean hasMarkup = time.children().stream().anyMatch(child -> !child.is("raw-html"));
        if (hasMarkup || (text != null && !Times.isAny(text))) {
            time.report(
                    Codes.MISSING_ATTRIBUTE,
                    "needs the attribute 'datetime'",
                    "Without it, the content must be text such as \"2024-01-31\" or \"14:30\".");
        }
    }

    /** A search of the whole page would cost each render a walk of it, so that is left to the document check. */
    private static void checkSiblingMains(Subject main) {
        Subject parent = main.parent();
        List<Subject> mains = parent == null || main.isInTemplate() ? List.of() : parent.children("main");
        if (mains.size() > 1 && mains.get(0).tag().location().equals(main.tag().location())) {
            checkMains(mains);
        }
    }

    /** Without an HTML encoding, a parser reads the children as MathML, or moves them out of the formula. */
    private static void checkAnnotation(Subject annotation) {
        String encoding = annotation.keyword("encoding", "");
        if (encoding != null && !encoding.equals("text/html") && !encoding.equals("application/xhtml+xml")) {
            for (Subject child :
                    annotation.children().stream().filter(Subject::isHtml).toList()) {
                child.report(
                        Codes.MISPLACED_ELEMENT,
                        "cannot stand in this <annotation-xml>",
                        "Give that encoding=\"text/html\".");
            }
        }
    }
}
