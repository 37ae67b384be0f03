package dev.jsx4j.internal;

/** The codes of core's problems. Users rely on them, so they never change. */
public final class Codes {
    public static final String UNKNOWN_ELEMENT = "unknown-element";
    public static final String UNKNOWN_ATTRIBUTE = "unknown-attribute";
    public static final String DUPLICATE_ATTRIBUTE = "duplicate-attribute";
    public static final String MISSING_ATTRIBUTE = "missing-attribute";
    public static final String INVALID_VALUE = "invalid-value";
    public static final String DUPLICATE_VALUE = "duplicate-value";
    public static final String UNTRUSTED_VALUE = "untrusted-value";
    public static final String MISPLACED_ELEMENT = "misplaced-element";
    public static final String MISPLACED_TEXT = "misplaced-text";
    public static final String FORBIDDEN_DESCENDANT = "forbidden-descendant";
    public static final String CHILD_ORDER = "child-order";
    public static final String MISSING_CHILD = "missing-child";
    public static final String TOO_MANY_CHILDREN = "too-many-children";
    public static final String HOLE_TYPE = "hole-type";
    public static final String SPREAD_TYPE = "spread-type";
    public static final String WRONG_HOST = "wrong-host";
    public static final String NO_HOST = "no-host";
    public static final String NULL_COMPONENT = "null-component";
    public static final String ENDLESS_COMPONENT = "endless-component";
    public static final String MISSING_CONTEXT = "missing-context";
    public static final String TOO_DEEP = "too-deep";
    public static final String TOO_LARGE = "too-large";
    public static final String ENCODING = "encoding";
    public static final String INVALID_JSON = "invalid-json";
    public static final String INVALID_TREE = "invalid-tree";
    public static final String INVALID_SCHEMA = "invalid-schema";
    public static final String SCHEMA_CONFLICT = "schema-conflict";

    // These are only ever warnings.
    public static final String DEPRECATED = "deprecated";
    public static final String UNCHECKED_FORMAT = "unchecked-format";
    public static final String SHADOWED_DEFINITION = "shadowed-definition";
    public static final String USELESS_ALLOWANCE = "useless-allowance";

    private Codes() {}
}
