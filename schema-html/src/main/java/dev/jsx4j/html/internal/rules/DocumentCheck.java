package dev.jsx4j.html.internal.rules;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What only a whole document shows: whether references lead anywhere, and what may occur only once. */
final class DocumentCheck {
    private static final List<String> REFERENCES = Tokens.words("""
            aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto
            aria-labelledby aria-owns commandfor for form headers itemref list popovertarget""");

    private final List<Subject> elements;
    private final Map<String, Subject> byId = new HashMap<>();
    private final Set<String> mapNames = new HashSet<>();
    private final Set<String> ownedIds = new HashSet<>();
    /** Raw markup is not parsed, so a name that occurs in it may be an id there. */
    private final StringBuilder rawMarkup = new StringBuilder();

    private DocumentCheck(List<Subject> elements) {
        this.elements = elements;
        for (Subject element : elements) {
            String id = element.text("id");
            if (id != null) {
                byId.putIfAbsent(id, element);
            }
            ownedIds.addAll(wordsOf(element, "aria-owns"));
            if (element.is("map")) {
                mapNames.add("#" + element.text("name"));
            } else if (element.is("raw-html")) {
                rawMarkup.append(element.textContent());
            }
        }
    }

    static void run(List<Node> document, Consumer<Problem> problems) {
        List<Subject> elements = new ArrayList<>();
        for (Node node : document) {
            if (node instanceof Node.Tag tag) {
                Subject root = new Subject(tag, problems);
                elements.add(root);
                elements.addAll(root.is("template") ? List.of() : root.descendants());
            }
        }
        new DocumentCheck(elements).check();
    }

    private void check() {
        for (Subject element : elements) {
            if (element.is("template")) {
                // A shadow tree has ids of its own. Other templates are checked by the page that they are copied to.
                if (element.has("shadowrootmode")) {
                    new DocumentCheck(element.descendants()).check();
                }
            } else {
                checkReferences(element);
                checkAncestors(element);
            }
        }
        StructureRule.checkMains(
                elements.stream().filter(element -> element.is("main")).toList());
    }

    private void checkReferences(Subject element) {
        boolean hasOwnNames = !element.isHtml() || element.is("custom-element") || element.is("embed");
        for (String name : element.names()) {
            if (REFERENCES.contains(name) && (!hasOwnNames || name.startsWith("aria-"))) {
                wordsOf(element, name).forEach(id -> checkReference(element, name, id));
            }
        }
        String map = element.is("img") ? element.text("usemap") : null;
        if (map != null && !mapNames.contains(map) && rawMarkup.indexOf("<map") < 0) {
            element.reportAttribute(
                    "usemap",
                    Codes.BROKEN_REFERENCE,
                    "names " + Tokens.quote(map) + ", but no <map> has that name",
                    "");
        }
    }

    private void checkReference(Subject element, String name, String id) {
        Subject target = byId.get(id);
        String wanted = target == null ? null : unmetKind(element, name, target);
        String start = "names " + Tokens.quote(id) + ", ";
        if (target == null && rawMarkup.indexOf(id) < 0) {
            element.reportAttribute(name, Codes.BROKEN_REFERENCE, start + "but no element has that id", "");
        } else if (wanted != null) {
            element.reportAttribute(
                    name, Codes.BROKEN_REFERENCE, start + "which is " + target + " and not " + wanted, "");
        }
    }

    private static @Nullable String unmetKind(Subject element, String name, Subject target) {
        return switch (name) {
            case "for" ->
                element.is("output") || FormControlRule.isLabelable(target) || target.is("custom-element")
                        ? null
                        : "a control that can be labelled";
            case "form" -> target.is("form") ? null : "<form>";
            case "headers" -> target.is("th") ? null : "<th>";
            case "list" -> target.is("datalist") ? null : "<datalist>";
            case "popovertarget" -> target.has("popover") ? null : "an element with 'popover'";
            default -> null;
        };
    }

    private void checkAncestors(Subject element) {
        if (element.is("area") && !hasAncestor(element, ancestor -> ancestor.is("map"))) {
            element.report(Codes.MISPLACED_ELEMENT, "must stand inside <map>", "");
        } else if (element.is("img")
                && element.has("ismap")
                && !hasAncestor(element, ancestor -> ancestor.is("a") && ancestor.has("href"))) {
            element.refuse("ismap", "has no effect outside a link", "");
        }
        boolean isRowGroup = element.is("thead") || element.is("tbody") || element.is("tfoot");
        String name = element.mentions("role") && !isRowGroup ? Aria.explicitRole(element) : null;
        Aria.Role role = name == null ? null : Aria.role(name);
        if (role != null
                && !role.within().isEmpty()
                && !isOwned(element)
                && !hasAncestor(element, ancestor -> mayGiveContext(ancestor, role))) {
            element.reportAttribute(
                    "role",
                    Codes.MISPLACED_ROLE,
                    "can be \"" + name + "\" only inside the role " + Tokens.anyOf(role.within()),
                    "");
        }
    }

    /** A script may give a custom element its role, and the host of a shadow tree may stand anywhere. */
    private boolean mayGiveContext(Subject ancestor, Aria.Role role) {
        Aria.Host host = Aria.host(ancestor);
        return host == null
                || ancestor.is("template")
                || isOwned(ancestor)
                || role.within().contains(host.role())
                || role.within().contains(Aria.explicitRole(ancestor));
    }

    private boolean isOwned(Subject element) {
        return ownedIds.contains(element.text("id"));
    }

    private static boolean hasAncestor(Subject element, Predicate<Subject> isWanted) {
        Subject ancestor = element.parent();
        while (ancestor != null && !isWanted.test(ancestor)) {
            ancestor = ancestor.parent();
        }
        return ancestor != null;
    }

    private static List<String> wordsOf(Subject element, String name) {
        return Tokens.words(Objects.requireNonNullElse(element.text(name), ""));
    }
}
