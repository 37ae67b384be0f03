package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.prepared.Item;

/**
 * The place that a text is written to: one text field of one element. It names that place in problems.
 *
 * @param holder the innermost tag around the text: the element itself, one of its parts, or a text object
 */
public record TextSlot(Item.Element element, Field field, Item.Element holder) {
    public TextSlot in(Item.Element inner) {
        return new TextSlot(element, field, inner);
    }

    /**
     * Returns whether {@code truncate} is set for this text, or data may still set it. On the element it applies to the
     * bare content only: {@code <card truncate>} cuts the body, and the title needs {@code <title truncate>}.
     */
    public boolean truncates() {
        return field.isContent() ? asks(element) || asks(holder) : holder != element && asks(holder);
    }

    private static boolean asks(Item.Element element) {
        return element.isSet("truncate") || element.mayYetHave("truncate");
    }

    @Override
    public String toString() {
        return field.isContent() ? "the text of " + element : "'" + field.name() + "' of " + element;
    }
}
