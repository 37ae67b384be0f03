package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import org.jspecify.annotations.Nullable;

/**
 * Keeps controls out of links and buttons. The schema files forbid the elements that are always interactive. This adds
 * those that an attribute makes so, such as {@code <video controls>}, and containers such as {@code <div role="button">}.
 */
final class InteractiveContentRule {
    private InteractiveContentRule() {}

    static void check(InspectedTag element) {
        String ancestor = element.tag().forbiddenBy("@interactive");
        if (ancestor != null && !element.is("@interactive")) {
            reportIfInteractive(element, "<" + ancestor + ">");
        }
        if (actsAsButtonOrLink(element)) {
            String container = "an element with role=\"" + Aria.explicitRole(element) + "\"";
            // A nested one checks its own descendants.
            for (InspectedTag descendant : element.descendants(InteractiveContentRule::actsAsButtonOrLink)) {
                reportIfInteractive(descendant, container);
            }
        }
    }

    private static boolean actsAsButtonOrLink(InspectedTag element) {
        boolean mayAct = element.mentions("role") && !element.is("a") && !element.is("button");
        String role = mayAct ? Aria.explicitRole(element) : null;
        return "button".equals(role) || "link".equals(role);
    }

    private static void reportIfInteractive(InspectedTag element, String ancestor) {
        String reason = reasonToBeInteractive(element);
        if (reason != null) {
            element.report(
                    HtmlCodes.FORBIDDEN_DESCENDANT,
                    reason + "cannot stand anywhere inside " + ancestor,
                    "Move it out.");
        }
    }

    private static @Nullable String reasonToBeInteractive(InspectedTag element) {
        if (element.is("@interactive") && (!element.is("a") || element.has("href"))) {
            return "";
        } else if (element.is("input")) {
            String type = InputRule.typeOf(element);
            return type == null || type.equals("hidden") ? null : "";
        } else if ((element.is("audio") || element.is("video")) && element.has("controls")) {
            return "with 'controls' ";
        } else if (element.is("img") && element.has("usemap")) {
            return "with 'usemap' ";
        } else if (!element.isHtml()) {
            return null;
        } else if (element.has("tabindex")) {
            return "with 'tabindex' ";
        }
        String role = element.mentions("role") ? Aria.explicitRole(element) : null;
        return role != null && Aria.isWidget(role) ? "with role=\"" + role + "\" " : null;
    }
}
