package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Autofill;
import dev.jsx4j.html.internal.syntax.Times;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.html.internal.syntax.UrlSyntax;
import dev.jsx4j.html.internal.syntax.ValueFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an input's type asks of its values. Only a template's literals are held to it, since a form that comes back with
 * errors shows what the user typed.
 */
public final class InputRule {
    private static final Set<String> TYPES = Set.copyOf(Tokens.words("""
            hidden text search tel url email password date month week time datetime-local number range color checkbox
            radio file submit image reset button"""));

    /** The types whose autocomplete is checked: the same as in the Nu checker. */
    private static final Set<String> AUTOFILLED =
            Set.of("hidden", "text", "tel", "url", "email", "password", "date", "month", "number");

    private InputRule() {}

    /** Returns an input's type, or {@code null} if it is not known or not valid. */
    public static @Nullable String typeOf(InspectedTag input) {
        String type = input.keyword("type", "text");
        return type != null && TYPES.contains(type) ? type : null;
    }

    static void check(InspectedTag input) {
        String type = typeOf(input);
        if (type == null) {
            return;
        }
        for (String name : List.of("value", "min", "max")) {
            String value = input.constant(name);
            if (value == null || (value.isEmpty() && name.equals("value"))) {
                continue;
            }
            String expected = unmet(type, value);
            if (expected != null) {
                input.reportValue(name, expected + " for type=\"" + type + "\"", value, "");
            }
        }
        if (AUTOFILLED.contains(type)
                && input.tag().constant("autocomplete") instanceof String field
                && !Autofill.isValid(field)) {
            input.reportValue("autocomplete", "\"on\", \"off\", or a kind of field, such as \"email\"", field, "");
        }
        switch (type) {
            case "image" -> {
                input.require("alt", "with type=\"image\"");
                input.refuse("value", "has no effect with type=\"image\"", "");
            }
            case "file" -> input.refuse("value", "has no effect with type=\"file\"", "");
            case "button" -> input.require("value", "with type=\"button\"");
            case "hidden" -> {
                if (input.hasKeyword("autocomplete", "on") || input.hasKeyword("autocomplete", "off")) {
                    input.refuse("autocomplete", "cannot be on or off with type=\"hidden\"", "");
                }
            }
            default -> {}
        }
    }

    private static @Nullable String unmet(String type, String value) {
        return switch (type) {
            case "date" -> Times.isDate(value) ? null : "a date such as \"2024-01-31\"";
            case "month" -> Times.isMonth(value) ? null : "a month such as \"2024-01\"";
            case "week" -> Times.isWeek(value) ? null : "a week such as \"2024-W05\"";
            case "time" -> Times.isTime(value) ? null : "a time such as \"14:30\"";
            case "datetime-local" -> Times.isLocal(value) ? null : "a date and time such as \"2024-01-31T14:30\"";
            case "number", "range" -> value.matches("-?([0-9]+|[0-9]*\\.[0-9]+)([eE][-+]?[0-9]+)?") ? null : "a number";
            case "color" ->
                value.matches("#[0-9a-fA-F]{3,8}|[a-zA-Z-]++(\\(.*\\))?") ? null : "a colour such as \"#ff8800\"";
            case "url" ->
                !UrlSyntax.schemeOf(Tokens.strip(value)).isEmpty() && UrlSyntax.fault(value) == null
                        ? null
                        : "an absolute URL";
            case "text", "search", "tel", "password" -> ValueFormat.ONE_LINE.test(value) ? null : "text on one line";
            default -> null;
        };
    }
}
