package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Presence;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import java.util.List;

/**
 * Checks that an element was written with the fields that it needs, and with none that exclude each other. The schema's
 * {@code required} cannot do that, since a field such as a modal's title may come from an attribute or from a child.
 */
final class PresenceCheck {
    private static final int MOST_WAYS_SHOWN = 5;

    private PresenceCheck() {}

    /**
     * Takes three sets of fields, as bits.
     *
     * @param possible those that are present, or that data may still set
     * @param askedEmpty those that the author left empty on purpose. An empty {@code footer} does for a {@code footer_icon}.
     */
    static void check(Item.Element element, long present, long possible, long askedEmpty, PayloadBuffer out) {
        Presence presence = element.form().presence;
        for (Presence.Group group : presence.needs) {
            if ((possible & group.bits()) == 0) {
                reportMissing(element, group.fields(), out);
            }
        }
        for (Presence.Group pair : presence.excludes) {
            if ((present & pair.bits()) == pair.bits()) {
                String message = element + " cannot have both " + name(pair, 0) + " and " + name(pair, 1);
                out.report(element, SlackCodes.CONFLICTING_FIELDS, message, "Keep one.");
            }
        }
        for (Presence.Group pair : presence.depends) {
            if ((present & pair.fields().get(0).bit()) != 0
                    && ((possible | askedEmpty) & pair.fields().get(1).bit()) == 0) {
                String message = element + " has " + name(pair, 0) + ", so it needs " + name(pair, 1);
                out.report(element, SlackCodes.MISSING_FIELD, message, "");
            }
        }
    }

    private static void reportMissing(Item.Element element, List<Field> fields, PayloadBuffer out) {
        if (fields.size() == 1 && fields.get(0).isContent()) {
            out.report(
                    element,
                    SlackCodes.EMPTY_TEXT,
                    element + " is empty",
                    "Slack refuses that. Give it text, or leave it out.");
            return;
        }
        List<String> names =
                fields.stream().map(field -> "'" + field.name() + "'").toList();
        List<String> ways = fields.stream()
                .map(PresenceCheck::howToGive)
                .limit(MOST_WAYS_SHOWN)
                .toList();
        out.report(
                element, SlackCodes.MISSING_FIELD, element + " needs " + anyOf(names), "Give it " + anyOf(ways) + ".");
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
