package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.form.Field;

/**
 * A text field of one element.
 *
 * @param holder the innermost tag around the text: the element itself, one of its parts, or a text object
 */
record Slot(Item.Element element, Field field, Item.Element holder) {
    Slot in(Item.Element inner) {
        return new Slot(element, field, inner);
    }

    /** Returns whether the text is to be cut to fit, or yet may be. An element's own flag is for its content. */
    boolean truncates() {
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
