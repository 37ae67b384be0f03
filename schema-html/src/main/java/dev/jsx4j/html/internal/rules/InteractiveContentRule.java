package dev.jsx4j.html.internal.rules;

import org.jspecify.annotations.Nullable;

/** Keeps what is interactive by its attributes out of links and buttons, and out of what has their roles. */
final class InteractiveContentRule extends ElementRule {
    @Override
    void check(Subject element) {
        String ancestor = element.tag().forbiddenBy("@interactive");
        if (ancestor != null && !element.is("@interactive")) {
            reportIfInteractive(element, "<" + ancestor + ">");
        }
        if (element.mentions("role") && !element.is("a") && !element.is("button")) {
            String role = Aria.explicitRole(element);
            if ("button".equals(role) || "link".equals(role)) {
                for (Subject descendant : element.descendants()) {
                    reportIfInteractive(descendant, "an element with role=\"" + role + "\"");
                }
            }
        }
    }

    private static void reportIfInteractive(Subject element, String ancestor) {
        String reason = reasonToBeInteractive(element);
        if (reason != null) {
            element.report(
                    Codes.FORBIDDEN_DESCENDANT, reason + "cannot stand anywhere inside " + ancestor, "Move it out.");
        }
    }

    private static @Nullable String reasonToBeInteractive(Subject element) {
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
