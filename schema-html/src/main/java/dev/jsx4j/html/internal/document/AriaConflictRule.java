package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.FormControlRule;
import java.util.List;

/** Roles and ARIA attributes that contradict what the element, or its place, tells assistive technology already. */
final class AriaConflictRule {
    private static final String LEAVE_OUT = "Leave it out.";
    /** Each of these states has a native attribute of the same name, less its "aria-". */
    private static final List<String> NATIVE_STATES = List.of("disabled", "hidden", "readonly", "required");

    private static final List<String> NOT_ON_LABELS = List.of("role", "aria-hidden", "aria-label", "aria-labelledby");

    /** Reports what would hide or rename a label that has a control. */
    static void checkLabelOfControl(InspectedTag label) {
        NOT_ON_LABELS.forEach(name -> label.refuse(name, "would take its control's name away", LEAVE_OUT));
    }

    private AriaConflictRule() {}

    static void check(InspectedTag element) {
        if (!element.isHtml()
                || element.is("custom-element")
                || element.names().stream().noneMatch(AriaConflictRule::isAria)) {
            return;
        }
        checkNativeTwins(element);
        switch (element.id()) {
            case "body" ->
                refuseIf(element.hasKeyword("aria-hidden", "true"), element, "aria-hidden", "hides the whole page");
            case "label" -> {
                if (element.descendants(inner -> inner.is("label")).stream().anyMatch(FormControlRule::isLabelable)) {
                    checkLabelOfControl(element);
                }
            }
            case "figure" -> {
                boolean isOther = !element.keywords("role").isEmpty()
                        && !element.hasKeyword("role", "figure")
                        && !element.hasKeyword("role", "doc-example");
                refuseIf(
                        isOther && !element.children("figcaption").isEmpty(),
                        element,
                        "role",
                        "cannot stand beside a <figcaption>");
            }
            case "summary" -> {
                for (String name : List.of("role", "aria-expanded", "aria-pressed")) {
                    refuseIf(isChildOf(element, "details"), element, name, "has no effect, since the browser sets it");
                }
            }
            case "select" -> checkSelect(element);
            case "button", "selectedcontent" -> {
                boolean isPartOfSelect = element.is("button")
                        ? isChildOf(element, "select")
                        : element.ancestor(above -> above.is("select")) != null;
                element.names().stream()
                        .filter(AriaConflictRule::isAria)
                        .forEach(name -> refuseIf(isPartOfSelect, element, name, "has no effect in a <select>"));
            }
            default -> {}
        }
    }

    private static void checkNativeTwins(InspectedTag element) {
        for (String state : NATIVE_STATES) {
            boolean isDenied = element.has(state) && element.hasKeyword("aria-" + state, "false");
            refuseIf(isDenied, element, "aria-" + state, "contradicts '" + state + "'");
        }
        for (String span : List.of("colspan", "rowspan")) {
            double difference = element.number(span, Double.NaN) - element.number("aria-" + span, Double.NaN);
            refuseIf(Math.abs(difference) > 0, element, "aria-" + span, "contradicts '" + span + "'");
        }
        boolean isEditable = element.has("contenteditable") && !element.hasKeyword("contenteditable", "false");
        refuseIf(
                isEditable && element.hasKeyword("aria-readonly", "true"),
                element,
                "aria-readonly",
                "contradicts 'contenteditable'");
        refuseIf(
                element.hasKeyword("hidden", "until-found") && element.hasKeyword("aria-hidden", "true"),
                element,
                "aria-hidden",
                "keeps it hidden once it is found");
        refuseIf(element.has("command"), element, "aria-expanded", "cannot stand beside 'command'");
    }

    private static void checkSelect(InspectedTag select) {
        boolean isList = select.has("multiple") || select.number("size", 1) > 1;
        boolean isDropDown = select.lacks("multiple") && select.number("size", 1) <= 1;
        refuseIf(isDropDown && select.hasKeyword("role", "listbox"), select, "role", "does not fit a drop-down");
        refuseIf(isList && select.hasKeyword("role", "menu"), select, "role", "does not fit a list");
    }

    private static boolean isChildOf(InspectedTag element, String id) {
        InspectedTag parent = element.parent();
        return parent != null && parent.is(id);
    }

    private static boolean isAria(String attribute) {
        return attribute.equals("role") || attribute.startsWith("aria-");
    }

    private static void refuseIf(boolean isWrong, InspectedTag element, String name, String complaint) {
        if (isWrong) {
            element.refuse(name, complaint, LEAVE_OUT);
        }
    }
}
