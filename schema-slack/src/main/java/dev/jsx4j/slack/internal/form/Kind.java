package dev.jsx4j.slack.internal.form;

/** How a field is written: its trait {@code as}. */
public enum Kind {
    /** The attribute's value, unchanged. */
    VALUE,
    /** A list of values that is left out if it is empty, since Slack refuses that. */
    VALUES,
    /** A string that is left out if data gives an empty one, since Slack refuses that. */
    CHOICE,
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
    /** Names the fields to write as {@code null} when nothing fills them. */
    NULLS,
    /** Gives fields in another JSON type than their own, such as a number for a string. */
    LOOSE,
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

    /** Returns whether it is a list that is left out when it is empty, unless the attribute {@code empty} names it. */
    public boolean isOptionalList() {
        return isList() || this == VALUES || this == MRKDWN_IN;
    }

    /** Returns whether it is a member of the JSON object, and not only an instruction to the writer. */
    public boolean isMember() {
        return this != SETTING && this != EMPTY && this != NULLS && this != LOOSE && this != STYLE;
    }

    /** Returns whether a value that is not empty is written unchanged. */
    public boolean isPlainValue() {
        return this == VALUE || this == VALUES || this == CHOICE;
    }

    public boolean isUrl() {
        return this == LINK || this == SOURCE;
    }
}
