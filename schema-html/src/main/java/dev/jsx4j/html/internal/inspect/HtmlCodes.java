package dev.jsx4j.html.internal.inspect;

/** The codes of this host's problems. Those that core has too mean the same here. They never change. */
public final class HtmlCodes {
    public static final String UNKNOWN_ELEMENT = "unknown-element";
    public static final String UNKNOWN_ATTRIBUTE = "unknown-attribute";
    public static final String MISSING_ATTRIBUTE = "missing-attribute";
    public static final String INVALID_VALUE = "invalid-value";
    public static final String DUPLICATE_VALUE = "duplicate-value";
    public static final String MISPLACED_ELEMENT = "misplaced-element";
    public static final String FORBIDDEN_DESCENDANT = "forbidden-descendant";
    public static final String MISSING_CHILD = "missing-child";
    public static final String MISPLACED_ATTRIBUTE = "misplaced-attribute";
    public static final String MISPLACED_ROLE = "misplaced-role";
    public static final String INVALID_TEXT = "invalid-text";
    public static final String INVALID_TABLE = "invalid-table";
    public static final String REPEATED_ELEMENT = "repeated-element";
    public static final String BROKEN_REFERENCE = "broken-reference";

    // These four keep data from becoming script or markup, so the schema does not list them as waivable.
    public static final String UNTRUSTED_VALUE = "untrusted-value";
    public static final String UNSAFE_DATA = "unsafe-data";
    public static final String UNSAFE_NAME = "unsafe-name";
    public static final String UNSAFE_URL = "unsafe-url";

    private HtmlCodes() {}
}
