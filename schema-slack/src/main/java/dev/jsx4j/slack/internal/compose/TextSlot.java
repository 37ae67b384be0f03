package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.prepared.Item;

/**
 * The place that a text is written to: one text field of one element. It names that place in problems.
 *
 * @param holder the innermost tag around the text: the element itself, one of its parts, or a text object
 */
public record TextSlot(Item.Element element, Field field, Item.Element holder) {
    /** Even a split refuses a text beyond this, which is hundreds of messages, so that absurd data cannot fill the memory. */
    private static final int LONGEST_SPLIT = 2_000_000;

    public TextSlot in(Item.Element inner) {
        return new TextSlot(element, field, inner);
    }

    /**
     * Returns whether {@code truncate} is set for this text, or data may still set it. On the element it applies to the
     * bare content only: {@code <card truncate>} cuts the body, and the title needs {@code <title truncate>}.
     */
    public boolean truncates() {
        boolean holderAsks = holder != element && holder.mayBeSet("truncate");
        return holderAsks || (field.isContent() && element.mayBeSet("truncate"));
    }

    /** Returns the most code points that the text may have in this payload. */
    int maxLength(PayloadBuffer out) {
        boolean isSurface = element.form().maxBlocks > 0;
        if (out.purpose == Purpose.SEND || out.purpose == Purpose.CHECK) {
            return field.max();
        } else if (out.purpose == Purpose.UPDATE) {
            return field.maxInUpdate();
        }
        // A block's own truncate still holds in a split. A message's does not, since splitting is there to lose
        // nothing.
        return field.splits() && (isSurface || (element == out.topLevel && !truncates())) ? LONGEST_SPLIT : field.max();
    }

    @Override
    public String toString() {
        return field.isContent() ? "the text of " + element : "'" + field.name() + "' of " + element;
    }
}
