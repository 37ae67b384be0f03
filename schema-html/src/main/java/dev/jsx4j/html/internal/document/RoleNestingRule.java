package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.Aria;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The roles that the children of a menu, tree, list box or row group may have, and what clashes with a heading. */
final class RoleNestingRule {
    private static final List<String> MENU_ITEMS =
            List.of("menuitem", "menuitemcheckbox", "menuitemradio", "separator", "group");
    private static final Map<String, List<String>> ITEMS = Map.of(
            "menu", MENU_ITEMS,
            "menubar", MENU_ITEMS,
            "tree", List.of("treeitem", "group"),
            "listbox", List.of("option", "group"),
            "tablist", List.of("tab"),
            "list", List.of("listitem"),
            "rowgroup", List.of("row"));
    /** An element with one of these roles is not exposed, so its children count in its place. */
    private static final Set<String> PRESENTATIONAL = Set.of("", "none", "presentation", "generic");

    /** A heading is read out as one line of text, so it cannot hold a region with one of these roles. */
    private static final Set<String> NOT_IN_HEADINGS = Set.copyOf(Tokens.words("""
            alert alertdialog application dialog document feed listbox log marquee math note status tabpanel timer
            toolbar"""));

    private RoleNestingRule() {}

    static void check(InspectedTag element) {
        String role = element.mentions("role") ? Aria.explicitRole(element) : null;
        if (role != null && NOT_IN_HEADINGS.contains(role) && element.ancestor(RoleNestingRule::isHeading) != null) {
            element.reportAttribute(
                    "role", HtmlCodes.MISPLACED_ROLE, "cannot be \"" + role + "\" inside a heading", "Move it out.");
        }
        if (role != null && ITEMS.containsKey(role)) {
            element.children().forEach(child -> checkItem(child, role, false));
        } else if ("button".equals(role) && !element.is("hgroup")) {
            for (InspectedTag inner : element.descendants(nested -> nested.hasKeyword("role", "button"))) {
                if (isHeading(inner)) {
                    inner.report(
                            HtmlCodes.FORBIDDEN_DESCENDANT,
                            "does not count as a heading inside an element with role=\"button\"",
                            "Put the button inside the heading.");
                }
            }
        }
    }

    private static boolean isHeading(InspectedTag element) {
        return element.is("@heading") && !element.is("hgroup");
    }

    /** Only list items, rows and the members of groups are held to this. Other children may be a menu's trimmings. */
    private static void checkItem(InspectedTag child, String container, boolean isInGroup) {
        String role = Aria.explicitRole(child);
        List<String> items = Objects.requireNonNull(ITEMS.get(container));
        if (role == null || PRESENTATIONAL.contains(role)) {
            return;
        }
        boolean isHeld = child.is("li") || isInGroup || container.equals("rowgroup") || role.equals("group");
        if (isHeld && !items.contains(role)) {
            child.reportAttribute(
                    "role",
                    HtmlCodes.MISPLACED_ROLE,
                    "cannot be \"" + role + "\" inside the role \"" + container + "\"",
                    "It can be " + Tokens.anyOf(items) + ".");
        } else if (role.equals("group")) {
            child.children().forEach(member -> checkItem(member, container, true));
        }
    }
}
