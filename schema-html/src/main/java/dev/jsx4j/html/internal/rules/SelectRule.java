package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Selects and their options. */
final class SelectRule {
    private SelectRule() {}

    static void checkGroup(InspectedTag group) {
        if (group.lacks("label")
                && group.knowsAllChildren()
                && group.children("legend").isEmpty()) {
            group.require("label", "without a <legend>");
        }
    }

    static void checkSelect(InspectedTag select) {
        boolean isSingle = select.lacks("multiple");
        double rows = select.number("size", 1);
        if (select.has("multiple") || rows > 1) {
            for (InspectedTag button : select.children("button")) {
                button.report(HtmlCodes.MISPLACED_ELEMENT, "cannot stand in a <select> that shows a list", "");
            }
        }
        if (!isSingle) {
            return;
        }
        List<InspectedTag> options = new ArrayList<>();
        addOptions(select, options);
        boolean isChosen = false;
        for (InspectedTag option : options) {
            if (option.has("selected")) {
                if (isChosen) {
                    option.refuse(
                            "selected", "is already set on another option", "Keep one, or give <select> 'multiple'.");
                }
                isChosen = true;
            }
        }
        if (select.has("required") && rows == 1 && !select.isInTemplate() && lacksPlaceholder(select, options)) {
            select.report(
                    HtmlCodes.MISSING_CHILD,
                    "with 'required' needs a first <option> whose value is empty",
                    "Without one it always has a value. Add <option value=\"\">Choose one</option>.");
        }
    }

    private static void addOptions(InspectedTag parent, List<InspectedTag> options) {
        for (InspectedTag child : parent.children()) {
            if (child.is("option")) {
                options.add(child);
            } else if (child.is("optgroup") || child.is("select-div")) {
                addOptions(child, options);
            }
        }
    }

    private static boolean lacksPlaceholder(InspectedTag select, List<InspectedTag> options) {
        if (!select.knowsAllChildren()
                || !select.children().stream().allMatch(child -> child.is("option") || child.knowsAllChildren())) {
            return false;
        } else if (options.isEmpty()) {
            return true;
        }
        InspectedTag first = options.get(0);
        String value = first.lacks("value") ? first.textContent() : first.text("value");
        return value != null && !Tokens.strip(value).isEmpty();
    }

    /** An option of a select needs something to show. One in a datalist does not, since its value is shown there. */
    static void checkOption(InspectedTag option) {
        if (option.tag().forbiddenBy("@outside-select") != null && option.omits("label") && !option.isInTemplate()) {
            String text = option.textContent();
            if (text != null && Tokens.strip(text).isEmpty()) {
                option.report(HtmlCodes.MISSING_CHILD, "needs text or the attribute 'label'", "");
            }
        }
    }
}
