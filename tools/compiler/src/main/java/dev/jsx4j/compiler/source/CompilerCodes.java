package dev.jsx4j.compiler.source;

/** The codes that the compiler adds to core's. Users rely on them, so they never change. */
public final class CompilerCodes {
    public static final String UNREADABLE = "unreadable-file";
    public static final String MARKUP_SYNTAX = "markup-syntax";
    public static final String UNCLOSED_TAG = "unclosed-tag";
    public static final String MISMATCHED_TAG = "mismatched-tag";
    public static final String MARKUP_COMMENT = "markup-comment";
    public static final String ATTRIBUTE_QUOTES = "attribute-quotes";
    public static final String INVISIBLE_CHARACTER = "invisible-character";
    public static final String UNESCAPED_CHARACTER = "unescaped-character";
    public static final String UNKNOWN_ENTITY = "unknown-entity";
    public static final String ADJACENT_ROOTS = "adjacent-roots";
    public static final String MISPLACED_MARKUP = "misplaced-markup";
    public static final String NOT_JAVA = "not-java";
    public static final String AMBIGUOUS_HOST = "ambiguous-host";
    public static final String UNKNOWN_COMPONENT = "unknown-component";
    public static final String NOT_A_COMPONENT = "not-a-component";
    public static final String COMPONENT_CONTENT = "component-content";
    public static final String ATTRIBUTE_TYPE = "attribute-type";
    public static final String TOO_MANY_HOLES = "too-many-holes";
    public static final String JAVA_SYNTAX = "java-syntax";
    public static final String JAVA_UNKNOWN_TYPE = "java-unknown-type";
    public static final String JAVA_ERROR = "java-error";
    public static final String COMPILER_FAILURE = "compiler-failure";
    public static final String NO_JDK = "no-jdk";

    // These are only ever warnings, since templates that have them built with the first release.
    public static final String ELEMENT_IN_STRING = "element-in-string";
    public static final String HOLE_IN_QUOTES = "hole-in-quotes";
    public static final String COMMENT_AS_TEXT = "comment-as-text";
    public static final String JOINED_LINES = "joined-lines";

    private CompilerCodes() {}
}
