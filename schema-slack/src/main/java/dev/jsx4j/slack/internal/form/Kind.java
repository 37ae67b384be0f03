package dev.jsx4j.slack.internal.form;

/** How a field is written: its trait {@code as}. */
public enum Kind {
    /** The attribute's value, unchanged. */
    VALUE,
    /** A URL that is left out if data gives an unsafe one. */
    LINK,
    /** A URL that is refused if data gives an unsafe one. */
    SOURCE,
    /** A moment, as Unix seconds. */
    SECONDS,
    /** A number, as a string. */
    DECIMAL,
    /** A flag that one element of a view may have. */
    FOCUS,
    /** A flag in the {@code style} of a piece of rich text. */
    STYLE,
    /** Tells the writer something, and is not written. */
    SETTING,
    /** Names the lists to write even when they are empty. */
    EMPTY,
    /** Names the fields in which Slack is to read markers. */
    MRKDWN_IN,

    // Text objects.
    PLAIN_TEXT,
    MRKDWN,
    /** Plain text, unless it has markup. */
    EITHER,

    // Strings.
    STRING,
    MRKDWN_STRING,
    /** Slack reads entities and references in it, but no markers, as in an attachment's title. */
    ESCAPED,
    MARKDOWN,

    // Child elements.
    ONE,
    MANY,
    /** A context's elements: a list in which each stretch of bare text becomes one mrkdwn object. */
    RUNS,
    /** The paragraphs of rich text. */
    FLOW,
    /** The pieces of one paragraph of rich text. */
    LEAVES;

    public boolean isTextObject() {
        return this == PLAIN_TEXT || this == MRKDWN || this == EITHER;
    }

    public boolean isString() {
        return this == STRING || this == MRKDWN_STRING || this == ESCAPED || this == MARKDOWN;
    }

    public boolean isText() {
        return isTextObject() || isString();
    }

    public boolean isList() {
        return this == MANY || this == RUNS || this == FLOW || this == LEAVES;
    }

    public boolean isUrl() {
        return this == LINK || this == SOURCE;
    }
}
