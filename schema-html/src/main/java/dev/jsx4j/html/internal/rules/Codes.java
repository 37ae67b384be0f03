package dev.jsx4j.html.internal.rules;

/** The codes of the rules' problems. Those that core has too mean the same here. They never change. */
final class Codes {
    static final String MISSING_ATTRIBUTE = "missing-attribute";
    static final String INVALID_VALUE = "invalid-value";
    static final String MISPLACED_ELEMENT = "misplaced-element";
    static final String FORBIDDEN_DESCENDANT = "forbidden-descendant";
    static final String MISSING_CHILD = "missing-child";
    static final String UNTRUSTED_VALUE = "untrusted-value";
    static final String MISPLACED_ATTRIBUTE = "misplaced-attribute";
    static final String MISPLACED_ROLE = "misplaced-role";
    static final String INVALID_TEXT = "invalid-text";
    static final String REPEATED_ELEMENT = "repeated-element";
    static final String BROKEN_REFERENCE = "broken-reference";
    static final String UNSAFE_DATA = "unsafe-data";

    private Codes() {}
}
