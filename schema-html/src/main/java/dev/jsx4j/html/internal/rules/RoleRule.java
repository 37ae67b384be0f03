package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;
import java.util.Set;

/** Which roles an element may be given, and what they then ask of it. */
final class RoleRule {
    /** A longer list is no help as advice. */
    private static final int FEW_ROLES = 16;

    private RoleRule() {}

    static void check(InspectedTag element) {
        String roles = element.tag().definition().attribute("role") != null ? element.text("role") : null;
        if (roles == null) {
            return;
        }
        List<String> names = Tokens.words(Tokens.lowerCase(roles));
        if (names.isEmpty() || names.stream().anyMatch(name -> Aria.role(name) == null)) {
            // The schema has refused a single word already.
            if (Tokens.hasSpace(roles)) {
                element.reportValue("role", "a list of ARIA roles", roles, "");
            }
            return;
        }
        String name = names.get(0);
        Aria.Host host = Aria.host(element);
        if (host == null) {
            return;
        }
        List<String> allowed = host.roles();
        if (allowed != null && !allowed.contains(name)) {
            String advice = allowed.size() > FEW_ROLES ? "" : "It can have " + Tokens.anyOf(allowed) + ".";
            report(element, name, "", allowed.isEmpty() ? "It takes no role." : advice);
        } else {
            checkPlace(element, name);
            checkRequired(element, name, host);
        }
    }

    private static void checkPlace(InspectedTag element, String role) {
        switch (element.id()) {
            case "li" -> {
                InspectedTag list = role.equals("listitem") ? null : element.parent();
                if (list != null && !list.is("template") && keepsRole(list, Set.of("list"))) {
                    report(
                            element,
                            role,
                            " in a list",
                            "Give " + list + " the role that fits, such as \"menu\" or \"tablist\".");
                }
            }
            case "tr", "td", "th" -> {
                InspectedTag table = element.ancestor(above -> above.is("table"));
                if (table != null && !element.isInTemplate() && keepsRole(table, Set.of("table", "grid", "treegrid"))) {
                    report(element, role, " in a table", "Its role follows from that of <table>. Leave it out.");
                }
            }
            case "img" -> {
                if ("".equals(element.text("alt")) && !role.equals("none") && !role.equals("presentation")) {
                    report(element, role, " with an empty 'alt'", "Say in 'alt' what it is.");
                }
            }
            default -> {}
        }
    }

    private static boolean keepsRole(InspectedTag container, Set<String> ownRoles) {
        String role = Aria.explicitRole(container);
        return role != null && (role.isEmpty() || ownRoles.contains(role));
    }

    /** A role may need a state, such as {@code aria-checked}. A native checkbox or radio button has that one already. */
    private static void checkRequired(InspectedTag element, String name, Aria.Host host) {
        Aria.Role role = Aria.role(name);
        boolean isCheckable = host.role().equals("checkbox") || host.role().equals("radio");
        if (role == null || name.equals(host.role())) {
            return;
        }
        for (String attribute : isCheckable && name.equals("button") ? List.of("aria-pressed") : role.required()) {
            if (element.omits(attribute) && !(isCheckable && attribute.equals("aria-checked"))) {
                element.require(attribute, "with role=\"" + name + "\"");
            }
        }
    }

    private static void report(InspectedTag element, String role, String circumstance, String advice) {
        element.reportAttribute("role", HtmlCodes.MISPLACED_ROLE, "cannot be \"" + role + "\"" + circumstance, advice);
    }
}
