package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.text.Syntax;
import dev.jsx4j.slack.internal.text.Urls;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A place for data in a {@link Stencil}. It takes only what the full writer would put there with the same JSON around.
 *
 * @param hole where the data comes from, if it is content
 * @param binding where it comes from otherwise
 * @param isUrl whether the JSON around it is that of a web address
 * @param room its share of what the limit on its text leaves to data
 * @param touchesMarker whether the JSON around it sets a marker apart from a letter
 */
record Gap(
        Plan.@Nullable Hole hole,
        Plan.@Nullable Binding binding,
        Place place,
        boolean isUrl,
        int room,
        boolean touchesMarker) {
    static final int DECLINED = -1;

    enum Place {
        /** It is a whole JSON value. */
        VALUE,
        /** It is part of a string in which nothing has a meaning. */
        PLAIN,
        /** It is part of a mrkdwn text. */
        MRKDWN
    }

    /** The ASCII that needs escaping somewhere, or a second look. */
    private static final boolean[] NOT_PLAIN = JsonBuffer.needingEscape("");

    private static final boolean[] NOT_WORDS = JsonBuffer.needingEscape(Syntax.SPECIAL);
    private static final boolean[] NOT_TARGET = JsonBuffer.needingEscape(Urls.SPECIAL);

    /** Writes the value, and returns how many characters of text that was, or {@link #DECLINED}. */
    int fill(Markup<?> markup, Output out) {
        Object value = hole != null ? hole.value(markup) : binding != null ? binding.value(markup) : null;
        if (value instanceof String text) {
            return text(text, out);
        } else if (value instanceof Trusted literal) {
            return text(literal.text(), out);
        } else if (place == Place.VALUE && value != null && !isUrl) {
            out.json.value(value);
            out.json.rewind(out.json.length() - 1);
            return 0;
        }
        return value instanceof Number ? text(value.toString(), out) : DECLINED;
    }

    private int text(String text, Output out) {
        JsonBuffer json = out.json;
        if (isUrl && !Urls.isWeb(text)) {
            return DECLINED;
        } else if (place == Place.VALUE) {
            json.raw('"').escaped(text).raw('"');
            return 0;
        } else if (text.isEmpty()
                || text.length() > room
                || !isOrdinaryEnd(text.charAt(0))
                || !isOrdinaryEnd(text.charAt(text.length() - 1))) {
            return DECLINED;
        } else if (json.rawUnless(place == Place.PLAIN ? NOT_PLAIN : isUrl ? NOT_TARGET : NOT_WORDS, text)) {
            return text.length();
        }
        String escaped = place == Place.PLAIN ? text : isUrl ? Urls.target(text) : Syntax.escapeIfInert(text);
        if (escaped == null || escaped.length() > room) {
            return DECLINED;
        }
        json.escaped(escaped);
        return escaped.codePointCount(0, escaped.length());
    }

    private boolean isOrdinaryEnd(char c) {
        return touchesMarker ? Character.isLetterOrDigit(c) : !Character.isWhitespace(c);
    }
}
