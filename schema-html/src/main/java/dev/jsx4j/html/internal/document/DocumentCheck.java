package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.Aria;
import dev.jsx4j.html.internal.rules.ChildSummary;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What only a whole document shows: where references lead, what must stand inside what, and what may occur once. */
final class DocumentCheck {
    private final DocumentIndex document;
    /** A fragment may be put inside an item, or beside the panels of its tabs, so only a whole page is asked for those. */
    private final boolean isWholePage;

    private DocumentCheck(List<InspectedTag> elements) {
        this.document = new DocumentIndex(elements);
        this.isWholePage = elements.stream().anyMatch(element -> element.id().equals("html"));
    }

    static void run(List<InspectedTag> roots) {
        List<InspectedTag> elements = new ArrayList<>();
        for (InspectedTag root : roots) {
            elements.add(root);
            elements.addAll(root.is("template") ? List.of() : root.descendants());
        }
        new DocumentCheck(elements).check();
        checkAutofocus(roots, false);
    }

    private void check() {
        ReferenceCheck references = new ReferenceCheck(document);
        for (InspectedTag element : document.elements) {
            if (element.is("template")) {
                // A shadow tree has ids of its own. Other templates are checked by the page that they are copied to.
                if (element.has("shadowrootmode")) {
                    new DocumentCheck(element.descendants()).check();
                }
            } else {
                references.check(element);
                checkAncestors(element);
                checkRoleContext(element);
            }
        }
        checkMains();
        if (isWholePage && !document.rawMarkupMentions("tabpanel")) {
            checkTabs();
        }
    }

    /** A main element that follows a sibling has been reported by the rules already. */
    private void checkMains() {
        document.elements.stream()
                .filter(element -> element.is("main") && element.lacks("hidden"))
                .skip(1)
                .filter(main -> !ChildSummary.followsVisibleMain(main))
                .forEach(main -> main.report(
                        HtmlCodes.REPEATED_ELEMENT, "is the second one in the page that is not hidden", "Keep one."));
    }

    private void checkTabs() {
        Set<String> labelsOfPanels = new HashSet<>();
        for (InspectedTag panel : document.elements) {
            if (panel.hasKeyword("role", "tabpanel")) {
                labelsOfPanels.addAll(DocumentIndex.idsIn(panel, "aria-labelledby"));
            }
        }
        for (InspectedTag tab : document.elements) {
            if (tab.hasKeyword("role", "tab")
                    && tab.hasKeyword("aria-selected", "true")
                    && !labelsOfPanels.contains(tab.text("id"))) {
                tab.require("aria-controls", "that is the selected tab, and labels no tab panel,");
            }
        }
    }

    /**
     * The page, each dialog and each popover may give the focus to one element.
     *
     * @return whether one of these elements, or one before them, has taken it
     */
    private static boolean checkAutofocus(List<InspectedTag> siblings, boolean isTakenBefore) {
        boolean isTaken = isTakenBefore;
        for (InspectedTag element : siblings) {
            boolean isScope = element.is("dialog") || element.is("template") || !element.lacks("popover");
            if (isScope) {
                checkAutofocus(element.children(), false);
                continue;
            }
            if (isTaken) {
                element.refuse(
                        "autofocus", "is already set on another element", "Only the first gets the focus. Keep one.");
            }
            isTaken = checkAutofocus(element.children(), isTaken || element.has("autofocus"));
        }
        return isTaken;
    }

    private void checkAncestors(InspectedTag element) {
        if (element.is("area") && element.ancestor(above -> above.is("map")) == null) {
            element.report(HtmlCodes.MISPLACED_ELEMENT, "must stand inside <map>", "");
        } else if (element.is("img")
                && element.has("ismap")
                && element.ancestor(above -> above.is("a") && above.has("href")) == null) {
            element.refuse("ismap", "has no effect outside a link", "");
        }
        if (isWholePage
                && element.has("itemprop")
                && !document.isNamedBy("itemref", element)
                && element.ancestor(this::mayHoldProperties) == null) {
            element.refuse("itemprop", "belongs to no item", "Give an element around it 'itemscope'.");
        }
    }

    private boolean mayHoldProperties(InspectedTag ancestor) {
        return !ancestor.lacks("itemscope") || document.isNamedBy("itemref", ancestor);
    }

    private void checkRoleContext(InspectedTag element) {
        boolean isRowGroup = element.is("thead") || element.is("tbody") || element.is("tfoot");
        String name = element.mentions("role") && !isRowGroup ? Aria.explicitRole(element) : null;
        Aria.Role role = name == null ? null : Aria.role(name);
        if (role != null
                && !role.within().isEmpty()
                && !document.isNamedBy("aria-owns", element)
                && element.ancestor(above -> mayGiveContext(above, role)) == null) {
            element.reportAttribute(
                    "role",
                    HtmlCodes.MISPLACED_ROLE,
                    "can be \"" + name + "\" only inside the role " + Tokens.anyOf(role.within()),
                    "");
        }
    }

    /** A script may give a custom element its role, and the host of a shadow tree may stand anywhere. */
    private boolean mayGiveContext(InspectedTag ancestor, Aria.Role role) {
        Aria.Host host = Aria.host(ancestor);
        String explicit = Aria.explicitRole(ancestor);
        return host == null
                || explicit == null
                || ancestor.is("template")
                || document.isNamedBy("aria-owns", ancestor)
                || role.within().contains(host.role())
                || role.within().contains(explicit);
    }
}
