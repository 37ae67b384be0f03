package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.text.CharClasses;
import dev.jsx4j.slack.internal.text.Syntax;
import dev.jsx4j.slack.internal.text.Urls;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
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

    /** Writes the value, and returns how many characters of text that was, or {@link #DECLINED}. */
    int fill(Markup<?> markup, JsonBuffer json) {
        Object value = hole != null ? hole.value(markup) : binding != null ? binding.value(markup) : null;
        if (value instanceof String text) {
            return text(text, json);
        } else if (value instanceof Trusted literal) {
            return text(literal.text(), json);
        } else if (place == Place.VALUE && value != null && !isUrl) {
            json.value(value);
            json.rewind(json.length() - 1);
            return 0;
        }
        return value instanceof Number ? text(value.toString(), json) : DECLINED;
    }

    boolean holdsMoreThanText(Markup<?> markup) {
        Object content = hole == null ? null : hole.value(markup);
        return content instanceof Markup<?> || content instanceof Sequence;
    }

    private int text(String text, JsonBuffer json) {
        if (isUrl && !Urls.isWeb(text)) {
            return DECLINED;
        } else if (place == Place.VALUE) {
            json.raw('"').escaped(text).raw('"');
            return 0;
        }
        int length = text.length();
        if (length == 0 || length > room || !isOrdinaryEnd(text.charAt(0)) || !isOrdinaryEnd(text.charAt(length - 1))) {
            return DECLINED;
        }
        int start = json.length();
        int found = json.rawAndClassify(text) & (CharClasses.JSON | meaningful());
        if (found == 0) {
            return length;
        }
        int written;
        if (found == CharClasses.ENTITY && text.charAt(0) != '>') {
            written = json.addEntitiesSince(start).length() - start;
        } else {
            json.rewind(start);
            written = withCare(text, json);
        }
        return written > room ? DECLINED : written;
    }

    private int meaningful() {
        return place == Place.PLAIN ? 0 : isUrl ? CharClasses.TARGET : CharClasses.ENTITY | CharClasses.MARKUP;
    }

    private int withCare(String text, JsonBuffer json) {
        String escaped = place == Place.PLAIN ? text : isUrl ? Urls.target(text) : Syntax.escapeIfInert(text);
        if (escaped == null) {
            return DECLINED;
        }
        json.escaped(escaped);
        return escaped.codePointCount(0, escaped.length());
    }

    private boolean isOrdinaryEnd(char c) {
        return touchesMarker ? Character.isLetterOrDigit(c) : (c > ' ' && c < 0x80) || !Character.isWhitespace(c);
    }
}
