package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.markdown.MarkdownCut;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnCut;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.text.TextCut;

/**
 * Holds a composed text to its limit: cuts it if {@code truncate} asks for that, and otherwise reports it.
 *
 * @param text the buffer that holds each text in turn
 */
record LengthCheck(PayloadBuffer out, StringBuilder text) {
    /** A block is not cut to what its kind has left in the payload if that is less than this, which would say nothing. */
    private static final int LEAST_USEFUL_LENGTH = 20;

    /**
     * Fits the text, and adds its length to the payload's count.
     *
     * @param inner the slot as seen from an explicit text object such as {@code <mrkdwn truncate>}, if there is one
     * @param skipped how much of a text that was far too long is not in the buffer
     */
    void fit(TextSlot slot, TextSlot inner, Kind syntax, int max, long skipped) {
        int length = text.codePointCount(0, text.length());
        int room = Math.min(max, roomInPayload(slot));
        if (length > room && max <= slot.field().max() && (slot.truncates() || inner.truncates())) {
            text.replace(0, text.length(), cut(text.toString(), syntax, room));
            length = text.codePointCount(0, text.length());
        } else if (length > max) {
            reportTooLong(slot, syntax, length + skipped, max, skipped == 0);
            // It is not blamed again for the sum over the payload.
            length = 0;
        }
        out.totals.characters += length;
    }

    /** All {@code <markdown>} blocks share one limit, so a second one is cut to what the first has left. */
    private int roomInPayload(TextSlot slot) {
        Form form = slot.element().form();
        long room = form.total == Field.UNLIMITED || out.purpose == Purpose.SPLIT ? 0 : out.totals.roomFor(form);
        return room >= LEAST_USEFUL_LENGTH ? (int) room : Field.UNLIMITED;
    }

    private static String cut(String whole, Kind syntax, int max) {
        return switch (syntax) {
            case PLAIN_TEXT, STRING -> TextCut.truncate(whole, max);
            case MARKDOWN -> MarkdownCut.truncate(whole, max);
            default -> MrkdwnCut.truncate(whole, max, syntax != Kind.ESCAPED);
        };
    }

    private void reportTooLong(TextSlot slot, Kind syntax, long length, int max, boolean isWhole) {
        Field field = slot.field();
        boolean isExact = isWhole && !slot.holder().tag.undecided.content();
        boolean isEscaped = syntax != Kind.PLAIN_TEXT && text.indexOf("&") >= 0;
        String message = slot + " is " + (isExact ? "" : "at least ") + length + " characters long"
                + (isEscaped ? " once escaped" : "") + (max > field.max() ? ", but a split" : ", but Slack")
                + " takes at most " + max
                + (max < field.max() ? " in an update" : "");
        String tag = field.isContent() ? slot.element().form().tag() : field.name();
        String advice = max <= field.max() && (field.isContent() || field.kind() != Kind.MARKDOWN)
                ? "Shorten it, or write <" + tag + " truncate> to have it cut to fit."
                : "Shorten it.";
        out.report(slot.holder(), SlackCodes.TEXT_TOO_LONG, message, advice);
    }
}
