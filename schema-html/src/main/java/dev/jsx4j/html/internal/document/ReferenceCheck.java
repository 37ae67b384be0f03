package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.FormControlRule;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the attributes that name ids, such as a label's {@code for}, to an element of the right kind. */
final class ReferenceCheck {
    private static final List<String> REFERENCES = Tokens.words("""
            aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto
            aria-labelledby aria-owns commandfor for form headers itemref list popovertarget""");

    private final DocumentIndex document;

    ReferenceCheck(DocumentIndex document) {
        this.document = document;
    }

    void check(InspectedTag element) {
        boolean hasOwnNames = !element.isHtml()
                || element.is("custom-element")
                || element.is("embed")
                || !element.tag().definition().isDefined();
        for (String name : element.names()) {
            if (REFERENCES.contains(name) && (!hasOwnNames || name.startsWith("aria-"))) {
                DocumentIndex.idsIn(element, name).forEach(id -> checkReference(element, name, id));
            }
        }
        String map = element.is("img") ? element.text("usemap") : null;
        if (map != null && !document.mayHaveMap(map)) {
            report(element, "usemap", map, "but no <map> has that name");
        }
        if (!Tokens.areDistinct(DocumentIndex.idsIn(element, "itemref"))) {
            element.reportAttribute("itemref", HtmlCodes.INVALID_VALUE, "names an id twice", "");
        }
    }

    private void checkReference(InspectedTag element, String name, String id) {
        InspectedTag target = document.withId(id);
        if (target == null) {
            if (!document.rawMarkupMentions(id)) {
                report(element, name, id, "but no element has that id");
            }
            return;
        }
        String wanted = unmetKind(element, name, target);
        if (wanted != null) {
            report(element, name, id, "which is " + target + " and not " + wanted);
        } else if (name.equals("for") && element.is("label") && !isInside(target, element)) {
            AriaConflictRule.checkLabelOfControl(element);
        }
    }

    private static @Nullable String unmetKind(InspectedTag element, String name, InspectedTag target) {
        return switch (name) {
            case "for" ->
                element.is("output") || FormControlRule.isLabelable(target) || target.is("custom-element")
                        ? null
                        : "a control that can be labelled";
            case "form" -> target.is("form") ? null : "<form>";
            case "headers" -> !target.is("th") ? "<th>" : isInSameTable(element, target) ? null : "of the same table";
            case "list" -> target.is("datalist") ? null : "<datalist>";
            case "popovertarget" -> target.has("popover") ? null : "an element with 'popover'";
            default -> null;
        };
    }

    /** Nodes have no identity, so elements are compared by where they were written. */
    private static boolean isInSameTable(InspectedTag cell, InspectedTag header) {
        InspectedTag table = cell.ancestor(above -> above.is("table"));
        return table == null || isInside(header, table);
    }

    private static boolean isInside(InspectedTag element, InspectedTag container) {
        return element.ancestor(above -> above.id().equals(container.id())
                        && above.tag().location().equals(container.tag().location()))
                != null;
    }

    private static void report(InspectedTag element, String name, String id, String complaint) {
        element.reportAttribute(name, HtmlCodes.BROKEN_REFERENCE, "names " + Tokens.quote(id) + ", " + complaint, "");
    }
}
