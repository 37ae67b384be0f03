package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Labels, text areas, meters and progress bars. */
public final class FormControlRule {
    private static final Set<String> LABELABLE =
            Set.of("button", "input", "meter", "output", "progress", "select", "textarea");

    private FormControlRule() {}

    /** Returns whether an element is surely a control that a label can be for. */
    public static boolean isLabelable(InspectedTag element) {
        String type = element.is("input") ? InputRule.typeOf(element) : "";
        return LABELABLE.contains(element.id()) && type != null && !type.equals("hidden");
    }

    static void checkTextArea(InspectedTag area) {
        if (area.hasKeyword("wrap", "hard")) {
            area.require("cols", "with wrap=\"hard\"");
        }
    }

    static void checkProgress(InspectedTag progress) {
        checkRange(progress, "value");
    }

    static void checkLabel(InspectedTag label) {
        boolean hasControl = false;
        for (InspectedTag control : label.descendants(inner -> inner.is("label"))) {
            if (!isLabelable(control)) {
                continue;
            }
            String target = label.text("for");
            if (hasControl) {
                control.report(
                        HtmlCodes.FORBIDDEN_DESCENDANT,
                        "is a second control inside <label>",
                        "Give each its own label.");
            } else if (target != null
                    && (control.lacks("id") || (control.has("id") && !target.equals(control.text("id"))))) {
                control.report(
                        HtmlCodes.FORBIDDEN_DESCENDANT,
                        "cannot stand inside a <label> that is for another id",
                        "Give it id=" + Tokens.quote(target) + ", or leave out 'for'.");
            }
            hasControl = true;
        }
    }

    static void checkMeter(InspectedTag meter) {
        for (String name : List.of("value", "low", "high", "optimum")) {
            checkRange(meter, name);
        }
        if (meter.number("low", Double.NaN) > meter.number("high", Double.NaN)) {
            meter.reportAttribute("low", HtmlCodes.INVALID_VALUE, "must not be above 'high'", "");
        }
    }

    /** A value or bound that data has yet to give is NaN, which compares as false and so reports nothing. */
    private static void checkRange(InspectedTag element, String name) {
        double value = element.number(name, Double.NaN);
        if (value > element.number("max", 1)) {
            reportBound(element, name, "above", "max", "1");
        } else if (element.is("meter") && value < element.number("min", 0)) {
            reportBound(element, name, "below", "min", "0");
        }
    }

    private static void reportBound(InspectedTag element, String name, String side, String bound, String byDefault) {
        String limit = Objects.requireNonNullElse(element.text(bound), byDefault);
        String complaint = "must not be " + side + " its " + bound + " of " + limit + ", but is " + element.text(name);
        element.reportAttribute(name, HtmlCodes.INVALID_VALUE, complaint, "");
    }
}
