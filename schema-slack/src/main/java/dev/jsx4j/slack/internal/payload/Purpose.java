package dev.jsx4j.slack.internal.payload;

/** What a payload is written for, which decides its limits. */
public enum Purpose {
    SEND,
    /** To find problems before a render, at build time or in a JSON tree. The JSON is thrown away. */
    CHECK,
    /** For {@code chat.update}, which takes a shorter {@code text}. */
    UPDATE,
    /** To be split into several messages. The limits that splitting will meet are not checked. */
    SPLIT
}
