package dev.jsx4j.slack.internal.form;

import java.util.Arrays;
import java.util.Locale;

/** What a tag such as {@code <b>} does to text: its trait {@code style}. */
public enum Style {
    BOLD("b", '*'),
    ITALIC("i", '_'),
    STRIKE("s", '~'),
    CODE("code", '`'),
    UNDERLINE("u", '\0');

    private final String flag = name().toLowerCase(Locale.ROOT);
    private final String tag;
    private final char marker;

    Style(String tag, char marker) {
        this.tag = tag;
        this.marker = marker;
    }

    public static Style ofMarker(char marker) {
        return Arrays.stream(values())
                .filter(style -> style.marker == marker)
                .findFirst()
                .orElseThrow();
    }

    /** Returns its name in the {@code style} of rich text. */
    public String flag() {
        return flag;
    }

    public String tag() {
        return tag;
    }

    /** Returns whether mrkdwn has it. */
    public boolean hasMarker() {
        return marker != '\0';
    }

    public char marker() {
        return marker;
    }
}
