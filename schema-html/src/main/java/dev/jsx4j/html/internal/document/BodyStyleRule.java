package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.StyleScope;

/**
 * A style sheet in the body may style only its parent, since what comes before that may have been painted. A fragment
 * is not judged: it may be meant for a shadow tree.
 */
final class BodyStyleRule {
    private BodyStyleRule() {}

    static void check(InspectedTag element) {
        if (!element.id().equals("style")
                || element.is("@any-position")
                || element.isInTemplate()
                || element.ancestor(above -> above.is("body")) == null) {
            return;
        }
        String sheet = element.textContent();
        String fault = sheet == null ? null : StyleScope.fault(sheet);
        if (fault != null) {
            element.report(HtmlCodes.MISPLACED_ELEMENT, "in <body> has rules that reach beyond its parent", fault);
        }
    }
}
