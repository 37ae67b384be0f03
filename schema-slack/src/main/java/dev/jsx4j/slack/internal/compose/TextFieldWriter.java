package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.markdown.MarkdownEscapes;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnCut;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Setting;
import dev.jsx4j.slack.internal.text.TextCut;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes a text field: composes the text in its syntax, measures it, and wraps it in a text object if it is one. */
public final class TextFieldWriter {
    /** Is shown each text after it has been composed, and before it is cut or measured. */
    public interface Observer {
        void composed(StringBuilder text, Kind syntax, int maxLength);
    }

    public static final String PLAIN_TEXT = "{\"type\":\"plain_text\",\"text\":";
    private static final String MRKDWN = "{\"type\":\"mrkdwn\",\"text\":";

    private final PayloadBuffer out;

    /** Holds one text at a time. */
    private final StringBuilder text = new StringBuilder(256);

    private final Composer composer;
    private final @Nullable Observer observer;

    public TextFieldWriter(PayloadBuffer out) {
        this(out, null);
    }

    public TextFieldWriter(PayloadBuffer out, @Nullable Observer observer) {
        this.out = out;
        this.observer = observer;
        this.composer = new Composer(out, text);
    }

    /**
     * Writes the field, unless the content comes to nothing. Returns whether it did.
     *
     * @param strips whether white space at the ends only sets the text apart from other content
     */
    public boolean write(TextSlot slot, @Nullable Item content, boolean strips) {
        int start = out.json.length();
        out.json.raw(slot.field().key());
        boolean isWritten = writeValue(slot, content, strips);
        if (!isWritten) {
            out.json.rewind(start);
        }
        return isWritten;
    }

    /** Does what {@link #write} does without the field's name, for an item of a list. */
    public boolean writeValue(TextSlot slot, @Nullable Item content, boolean strips) {
        Item.Element explicit = alone(slot, content, Role::isTextObject);
        Item pieces = explicit == null ? content : explicit.children();
        Kind syntax = syntaxOf(slot.field().kind(), explicit, pieces);
        boolean isRaw = explicit != null && explicit.role() == Role.RAW;

        boolean isFormatted = composer.compose(
                pieces, isRaw ? Kind.STRING : syntax, slot.field().max());
        if (strips && explicit == null) {
            strip();
        }
        if (text.isEmpty()) {
            if (explicit == null || explicit.tag.undecided.content()) {
                return false;
            }
            // It counts as written, so that it is not also reported as missing.
            reportEmpty(slot.in(explicit));
            return true;
        }
        if (observer != null) {
            observer.composed(text, isRaw ? Kind.STRING : syntax, slot.field().max());
        }
        fit(slot, explicit, syntax);
        if (syntax.isTextObject()) {
            writeObject(syntax, explicit, isRaw);
        } else {
            out.json.string(text);
            if (isFormatted) {
                out.totals.formattedStrings++;
            }
        }
        return true;
    }

    /**
     * Returns the child with a wanted role, such as the {@code <plain_text>} in {@code <header><plain_text>}, or null if
     * there is none. Such a child stands for the whole text, so anything beside it is reported.
     */
    public Item.@Nullable Element alone(TextSlot slot, @Nullable Item content, Predicate<Role> isWanted) {
        Item.Element found = null;
        for (Item item = content; item != null && found == null; item = item.next) {
            found = item instanceof Item.Element element && isWanted.test(element.role()) ? element : null;
        }
        for (Item item = content; item != null && found != null; item = item.next) {
            if (item != found && !(item instanceof Item.Text other && other.text.isBlank())) {
                out.report(
                        found,
                        SlackCodes.CONFLICTING_FIELDS,
                        found + " must be all of " + slot,
                        "Move the rest into it.");
                break;
            }
        }
        return found;
    }

    public void reportEmpty(TextSlot slot) {
        out.report(
                slot.holder(),
                SlackCodes.EMPTY_TEXT,
                slot + " is empty",
                "Slack refuses that. Give it text, or leave it out.");
    }

    private static Kind syntaxOf(Kind kind, Item.@Nullable Element explicit, @Nullable Item pieces) {
        if (kind.isString()) {
            return kind;
        } else if (explicit != null) {
            return explicit.role() == Role.PLAIN_TEXT ? Kind.PLAIN_TEXT : Kind.MRKDWN;
        }
        boolean isPlain = kind == Kind.PLAIN_TEXT || (kind == Kind.EITHER && Composer.isPlain(pieces));
        return isPlain ? Kind.PLAIN_TEXT : Kind.MRKDWN;
    }

    private void fit(TextSlot slot, Item.@Nullable Element explicit, Kind syntax) {
        int max = slot.field().max();
        int length = text.codePointCount(0, text.length());
        if (length > max
                && (slot.truncates() || (explicit != null && slot.in(explicit).truncates()))) {
            String whole = text.toString();
            text.setLength(0);
            text.append(
                    switch (syntax) {
                        case PLAIN_TEXT, STRING -> TextCut.plain(whole, max);
                        case MARKDOWN -> MarkdownEscapes.cut(whole, max);
                        default -> MrkdwnCut.cut(whole, max);
                    });
            length = text.codePointCount(0, text.length());
        } else if (length > max) {
            reportTooLong(slot, syntax, length);
            // It is not blamed again for the sum over the payload.
            length = 0;
        }
        out.totals.characters += length;
    }

    private void reportTooLong(TextSlot slot, Kind syntax, int length) {
        Field field = slot.field();
        boolean isExact =
                composer.skipped() == 0 && !slot.holder().tag.undecided.content();
        boolean isEscaped = syntax != Kind.PLAIN_TEXT && text.indexOf("&") >= 0;
        String message = slot + " is " + (isExact ? "" : "at least ") + (length + composer.skipped())
                + " characters long" + (isEscaped ? " once escaped" : "") + ", but Slack takes at most " + field.max();
        String tag = field.isContent() ? slot.element().form().tag() : field.name();
        String advice = field.isContent() || field.kind() != Kind.MARKDOWN
                ? "Shorten it, or write <" + tag + " truncate> to have it cut to fit."
                : "Shorten it.";
        out.report(slot.holder(), SlackCodes.TEXT_TOO_LONG, message, advice);
    }

    private void writeObject(Kind syntax, Item.@Nullable Element explicit, boolean isRaw) {
        JsonBuffer json = out.json;
        json.raw(syntax == Kind.PLAIN_TEXT ? PLAIN_TEXT : MRKDWN).string(text);
        if (syntax == Kind.MRKDWN && !isRaw && (explicit == null || explicit.attribute("verbatim") == null)) {
            json.raw("\"verbatim\":true,");
        }
        if (explicit != null) {
            for (Setting setting : explicit.settings()) {
                Object value = setting.value(explicit.markup);
                if (value != null) {
                    ValueFieldWriter.write(explicit, setting.field(), value, out);
                }
            }
        }
        json.close('}');
    }

    private void strip() {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        int start = 0;
        while (start < end && text.charAt(start) == ' ') {
            start++;
        }
        text.setLength(end);
        text.delete(0, start);
    }
}
