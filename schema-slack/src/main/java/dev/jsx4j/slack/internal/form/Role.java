package dev.jsx4j.slack.internal.form;

/** What an element becomes: its trait {@code role}. */
public enum Role {
    /** A JSON object in a field of its parent. */
    OBJECT,
    /** A {@code null} in a list of its parent. */
    NULL,
    /** The content of one of its parent's texts, such as a title. */
    PART,

    // Explicit text objects.
    PLAIN_TEXT,
    MRKDWN,
    RAW,

    // Markup within a line.
    STYLE,
    BREAK,
    ANCHOR,
    /** An object in rich text, and a reference in mrkdwn. */
    LEAF,

    // Markup on lines of its own.
    PREFORMATTED,
    QUOTE,
    LIST,
    ITEM;

    public boolean isTextObject() {
        return this == PLAIN_TEXT || this == MRKDWN || this == RAW;
    }

    public boolean isInline() {
        return this == STYLE || this == BREAK || this == ANCHOR || this == LEAF;
    }

    public boolean isParagraph() {
        return this == PREFORMATTED || this == QUOTE || this == LIST;
    }
}
