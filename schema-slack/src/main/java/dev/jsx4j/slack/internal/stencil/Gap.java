package dev.jsx4j.slack.internal.stencil;

import static dev.jsx4j.slack.internal.prepared.FastPath.DECLINED;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.prepared.FastPath;
import dev.jsx4j.slack.internal.text.CharClasses;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.WebAddresses;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place for data in a {@link Stencil}. It declines any data for which the field-by-field writer would do more than
 * escape it: an empty text or list, which leaves a field out; a space at an end, which moves a marker; a {@code *}, which may need a
 * look-alike; a text that may be too long; and markup.
 *
 * @param hole where the data comes from, if it is content
 * @param binding where the data comes from, if it is an attribute
 * @param isUrl whether the JSON around it was written for a web address, and so is wrong for anything else
 * @param maxLength its share of the room that the literals leave in the text; longer data may still fit, but is declined
 * @param touchesMarker whether a zero-width space stands next to it, as in {@code <b>a</b>{name}}. The writer puts that
 *     between a marker and a letter, so the JSON is right only for data with letters or digits at its ends.
 */
record Gap(
        Plan.@Nullable Hole hole,
        Plan.@Nullable Binding binding,
        Syntax syntax,
        boolean isUrl,
        int maxLength,
        boolean touchesMarker) {
    /** What the data is a part of. */
    enum Syntax {
        /** It is a whole JSON value, such as a {@code block_id}. */
        VALUE,
        /** It is part of a text in which no character has a meaning. */
        PLAIN,
        /** It is part of a mrkdwn text. */
        MRKDWN
    }

    /** Writes the data, and returns how many characters of text that was, or {@link FastPath#DECLINED}. */
    int fill(Markup<?> markup, JsonBuffer json) {
        Object value = hole != null ? hole.value(markup) : binding != null ? binding.value(markup) : null;
        if (value instanceof String text) {
            return text(text, json);
        } else if (value instanceof Trusted literal) {
            return text(literal.text(), json);
        } else if (value instanceof List<?> list && list.isEmpty()) {
            return DECLINED;
        } else if (syntax == Syntax.VALUE && value != null && !isUrl) {
            json.value(value);
            // The next piece starts with the comma that was just written.
            json.rewind(json.length() - 1);
            return 0;
        }
        return value instanceof Number ? text(value.toString(), json) : DECLINED;
    }

    /** Returns whether the hole holds an element or a list, which no gap takes. */
    boolean holdsMarkup(Markup<?> markup) {
        Object content = hole == null ? null : hole.value(markup);
        return content instanceof Markup<?> || content instanceof Sequence;
    }

    private int text(String text, JsonBuffer json) {
        if (text.isEmpty() || (isUrl && !WebAddresses.isWeb(text))) {
            return DECLINED;
        } else if (syntax == Syntax.VALUE) {
            json.raw('"').escaped(text).raw('"');
            return 0;
        }
        int length = text.length();
        if (length > maxLength || !mayBeAtAnEnd(text.charAt(0)) || !mayBeAtAnEnd(text.charAt(length - 1))) {
            return DECLINED;
        }
        // Most text needs no escape, so it is copied first and mended only if the copy met a special character.
        int start = json.length();
        int special = json.rawAndClassify(text) & (CharClasses.JSON | specialHere());
        if (special == 0) {
            return length;
        }
        int written;
        // A > at the start may begin a quote, so it needs more than its entity.
        if (special == CharClasses.ENTITY && text.charAt(0) != '>') {
            written = json.addEntitiesSince(start).length() - start;
        } else {
            json.rewind(start);
            written = escaped(text, json);
        }
        return written > maxLength ? DECLINED : written;
    }

    /** Returns the {@link CharClasses} that mean something in this gap's syntax. */
    private int specialHere() {
        return syntax == Syntax.PLAIN ? 0 : isUrl ? CharClasses.TARGET : CharClasses.ENTITY | CharClasses.MARKUP;
    }

    private int escaped(String text, JsonBuffer json) {
        String escaped =
                syntax == Syntax.PLAIN ? text : isUrl ? WebAddresses.target(text) : MrkdwnSyntax.escapeIfInert(text);
        if (escaped == null) {
            return DECLINED;
        }
        json.escaped(escaped);
        return escaped.codePointCount(0, escaped.length());
    }

    private boolean mayBeAtAnEnd(char c) {
        return touchesMarker ? Character.isLetterOrDigit(c) : (c > ' ' && c < 0x80) || !Character.isWhitespace(c);
    }
}
