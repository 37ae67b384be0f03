package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Presence;
import java.util.List;

/** Checks which fields an element was written with. An attribute or content may give each, so no schema can say it. */
final class PresenceCheck {
    private PresenceCheck() {}

    /** Takes the fields that are set, and those that are or yet may be. */
    static void check(Item.Element element, long present, long possible, Output out) {
        Presence presence = element.form().presence;
        for (Presence.Group group : presence.needs) {
            if ((possible & group.bits()) == 0) {
                reportMissing(element, group.fields(), out);
            }
        }
        for (Presence.Group pair : presence.excludes) {
            if ((present & pair.bits()) == pair.bits()) {
                String message = element + " cannot have both " + name(pair, 0) + " and " + name(pair, 1);
                out.report(element, Codes.CONFLICTING_FIELDS, message, "Keep one.");
            }
        }
        for (Presence.Group pair : presence.depends) {
            if ((present & pair.fields().get(0).bit()) != 0
                    && (possible & pair.fields().get(1).bit()) == 0) {
                String message = element + " has " + name(pair, 0) + ", so it needs " + name(pair, 1);
                out.report(element, Codes.MISSING_FIELD, message, "");
            }
        }
    }

    private static void reportMissing(Item.Element element, List<Field> fields, Output out) {
        if (fields.size() == 1 && fields.get(0).isContent()) {
            out.report(
                    element,
                    Codes.EMPTY_TEXT,
                    element + " is empty",
                    "Slack refuses that. Give it text, or leave it out.");
            return;
        }
        List<String> names =
                fields.stream().map(field -> "'" + field.name() + "'").toList();
        List<String> ways = fields.stream().map(PresenceCheck::howToGive).toList();
        out.report(element, Codes.MISSING_FIELD, element + " needs " + anyOf(names), "Give it " + anyOf(ways) + ".");
    }

    private static String howToGive(Field field) {
        if (field.isContent()) {
            return "text that is not empty";
        } else if (field.selectors().isEmpty()) {
            return "the attribute " + field.name();
        }
        String selector = field.selectors().get(0);
        return selector.startsWith("@")
                ? "one of the " + selector.substring(1).replace('_', ' ') + " elements"
                : "<" + selector.replace("legacy_", "") + ">";
    }

    private static String name(Presence.Group pair, int index) {
        return "'" + pair.fields().get(index).name() + "'";
    }

    private static String anyOf(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }
}
