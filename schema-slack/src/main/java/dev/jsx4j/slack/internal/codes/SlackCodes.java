package dev.jsx4j.slack.internal.codes;

/** The codes of this host's problems. Users rely on them, so they never change. */
public final class SlackCodes {
    public static final String NOT_A_SURFACE = "not-a-surface";
    public static final String MISSING_FIELD = "missing-field";
    public static final String CONFLICTING_FIELDS = "conflicting-fields";
    public static final String EMPTY_TEXT = "empty-text";
    public static final String TEXT_TOO_LONG = "text-too-long";
    public static final String PAYLOAD_LIMIT = "payload-limit";
    public static final String UNKNOWN_OPTION = "unknown-option";
    public static final String UNSAFE_URL = "unsafe-url";
    public static final String INVALID_PAYLOAD = "invalid-payload";

    // These mean what they mean in core.
    public static final String INVALID_VALUE = "invalid-value";
    public static final String INVALID_SCHEMA = "invalid-schema";
    public static final String MISPLACED_ELEMENT = "misplaced-element";
    public static final String TOO_DEEP = "too-deep";
    public static final String TOO_LARGE = "too-large";
    public static final String TOO_MANY_CHILDREN = "too-many-children";
    public static final String UNTRUSTED_VALUE = "untrusted-value";

    private SlackCodes() {}
}
