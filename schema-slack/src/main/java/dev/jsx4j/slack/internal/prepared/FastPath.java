package dev.jsx4j.slack.internal.prepared;

import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.spi.Markup;

/** A quicker way to write one {@link PreparedTag}, which works for some data and declines the rest. Thread-safe. */
public interface FastPath {
    int DECLINED = -1;

    /**
     * Writes the tag with the values of {@code markup}.
     *
     * @return how many characters of text it holds, or {@link #DECLINED} if nothing was written
     */
    int write(Markup<?> markup, JsonBuffer json);

    /** Returns how many of the tag's strings get markers from markup, as {@code <pretext><b>a</b></pretext>} does. */
    int formattedStrings();
}
