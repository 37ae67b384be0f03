package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;

/** Leads to the checks of roles, ARIA attributes and nested controls. A page loads only those that concern it. */
final class AccessibilityRule extends ElementRule {
    @Override
    protected void check(InspectedTag element) {
        boolean hasRole = element.mentions("role");
        if (hasRole || element.tag().forbiddenBy("@interactive") != null) {
            InteractiveContentRule.check(element);
        }
        if (hasRole) {
            RoleRule.check(element);
        }
        for (String name : element.names()) {
            if (name.startsWith("aria-")) {
                AriaAttributeRule.check(element, name);
            }
        }
    }
}
