package dev.jsx4j.html.internal.rules;

/**
 * A template's root gets the first of its tag's definitions that shows no problem. Without this rule, a faulty link,
 * script or title would pass as SVG's, and options in a div as part of a select.
 */
final class NamesakeRule extends ElementRule {
    @Override
    void check(Subject element) {
        switch (element.id()) {
            case "svg-script", "svg-style", "svg-title" -> requireAncestor(element, "svg");
            case "svg-a" -> {
                if (!isIn(element, "svg") && element.children().stream().noneMatch(NamesakeRule::isOnlySvg)) {
                    requireAncestor(element, "svg");
                }
            }
            case "select-div" -> requireAncestor(element, "select");
            case "template-div" -> {
                // SVG's desc and MathML's annotation-xml have it too.
                if (!isIn(element, "template") && element.parent() == null) {
                    requireAncestor(element, "template");
                }
            }
            default -> {}
        }
    }

    private static boolean isOnlySvg(Subject child) {
        return !child.is("svg") && child.id().equals(child.tag().name());
    }

    private static boolean isIn(Subject element, String ancestor) {
        return element.tag().forbiddenBy("@outside-" + ancestor) != null;
    }

    private static void requireAncestor(Subject element, String ancestor) {
        if (!isIn(element, ancestor)) {
            element.report(Codes.MISPLACED_ELEMENT, "with this content must stand in <" + ancestor + ">", "");
        }
    }
}
