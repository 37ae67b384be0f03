package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Setting;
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
    private final LengthCheck limits;
    private final @Nullable Observer observer;

    public TextFieldWriter(PayloadBuffer out) {
        this(out, null);
    }

    public TextFieldWriter(PayloadBuffer out, @Nullable Observer observer) {
        this.out = out;
        this.observer = observer;
        this.composer = new Composer(out, text);
        this.limits = new LengthCheck(out, text);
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
        Item.Element explicit = hasRawPiece(content) ? null : alone(slot, content, Role::isTextObject);
        Item pieces = explicit == null ? content : explicit.children();
        TextSlot inner = explicit == null ? slot : slot.in(explicit);
        Kind syntax = syntaxOf(slot, explicit, pieces);
        boolean isRaw = explicit != null && explicit.role() == Role.RAW;
        Object verbatim = explicit == null ? null : explicit.attribute("verbatim");
        boolean autolinks = out.autolinks && syntax == Kind.MRKDWN && !isRaw && !Boolean.TRUE.equals(verbatim);
        int max = Math.min(slot.maxLength(out), inner.maxLength(out));

        boolean isFormatted = compose(slot, pieces, isRaw ? Kind.STRING : syntax, max, autolinks);
        if (strips && explicit == null) {
            strip(pieces);
        }
        if (text.isEmpty()) {
            if (explicit == null || explicit.tag.undecided.content()) {
                return false;
            }
            // It counts as written, so that it is not also reported as missing.
            reportEmpty(inner);
            return true;
        }
        if (observer != null) {
            observer.composed(text, isRaw ? Kind.STRING : syntax, max);
        }
        limits.fit(slot, inner, syntax, max, composer.skipped());
        if (syntax.isTextObject()) {
            // Data must never ping, so under autolink a text with data is verbatim whatever its tag says.
            boolean addsVerbatim = autolinks ? composer.hasData() : syntax == Kind.MRKDWN && !isRaw && verbatim == null;
            writeObject(syntax, explicit, addsVerbatim);
        } else {
            out.json.string(text);
            out.totals.formattedStrings += isFormatted ? 1 : 0;
        }
        return true;
    }

    /** Returns whether the markup put markers in the text. */
    private boolean compose(TextSlot slot, @Nullable Item pieces, Kind syntax, int max, boolean autolinks) {
        if (syntax == Kind.PLAIN_TEXT || syntax == Kind.STRING) {
            composer.composePlain(pieces, max);
        } else if (syntax == Kind.MARKDOWN) {
            composer.composeMarkdown(pieces, max, slot.element().isSet("formatted"));
        } else {
            return composer.composeMrkdwn(pieces, max, syntax != Kind.ESCAPED, autolinks);
        }
        return false;
    }

    /**
     * Returns whether a {@code <raw_mrkdwn>} is one piece among others, as in {@code <raw_mrkdwn>{">"}</raw_mrkdwn>
     * {name}}. By itself, or with {@code verbatim}, it is the whole text object.
     */
    private static boolean hasRawPiece(@Nullable Item content) {
        boolean hasRaw = false;
        int pieces = 0;
        for (Item item = content; item != null; item = item.next) {
            if (item instanceof Item.Element child && child.role().isTextObject()) {
                if (child.role() != Role.RAW || child.attribute("verbatim") != null) {
                    return false;
                }
                hasRaw = true;
            }
            pieces += item instanceof Item.Text blank && blank.text.isBlank() ? 0 : 1;
        }
        return hasRaw && pieces > 1;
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

    private static Kind syntaxOf(TextSlot slot, Item.@Nullable Element explicit, @Nullable Item pieces) {
        Kind kind = slot.field().kind();
        if (kind == Kind.MRKDWN_STRING
                && slot.element().form().isRoot
                && Boolean.FALSE.equals(slot.element().attribute("mrkdwn"))) {
            return Kind.ESCAPED;
        } else if (kind.isString()) {
            return kind;
        } else if (explicit != null) {
            return explicit.role() == Role.PLAIN_TEXT ? Kind.PLAIN_TEXT : Kind.MRKDWN;
        }
        boolean isPlain = kind == Kind.PLAIN_TEXT || (kind == Kind.EITHER && Composer.isPlain(pieces));
        return isPlain ? Kind.PLAIN_TEXT : Kind.MRKDWN;
    }

    private void writeObject(Kind syntax, Item.@Nullable Element explicit, boolean addsVerbatim) {
        JsonBuffer json = out.json;
        json.raw(syntax == Kind.PLAIN_TEXT ? PLAIN_TEXT : MRKDWN).string(text);
        if (addsVerbatim) {
            json.raw("\"verbatim\":true,");
        }
        if (explicit != null) {
            for (Setting setting : explicit.settings()) {
                Object value = setting.value(explicit.markup);
                if (value != null && !(addsVerbatim && setting.name().equals("verbatim"))) {
                    ValueFieldWriter.write(explicit, setting.field(), value, out);
                }
            }
        }
        json.close('}');
    }

    /** Drops the spaces at the ends of the text, but not those of a raw piece. */
    private void strip(@Nullable Item pieces) {
        Item last = pieces;
        while (last != null && last.next != null) {
            last = last.next;
        }
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ' && !isRaw(last)) {
            end--;
        }
        int start = 0;
        while (start < end && text.charAt(start) == ' ' && !isRaw(pieces)) {
            start++;
        }
        text.setLength(end);
        text.delete(0, start);
    }

    private static boolean isRaw(@Nullable Item item) {
        return item instanceof Item.Element element && element.role() == Role.RAW;
    }
}
