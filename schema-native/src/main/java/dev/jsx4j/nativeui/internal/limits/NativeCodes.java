package dev.jsx4j.nativeui.internal.limits;

/** The codes of the problems that this host reports itself. Users rely on them, so they never change. */
public final class NativeCodes {
    public static final String CONFLICTING_ATTRIBUTES = "conflicting-attributes";
    public static final String IMAGE_NOT_FOUND = "image-not-found";
    public static final String INVALID_IMAGE = "invalid-image";
    public static final String INVALID_VALUE = "invalid-value";
    public static final String LAYOUT_TIMEOUT = "layout-timeout";
    public static final String LAYOUT_TOO_SLOW = "layout-too-slow";
    public static final String MISPLACED_TEXT = "misplaced-text";
    public static final String NO_YOGA = "no-yoga";
    public static final String TOO_LARGE = "too-large";
    public static final String UNTRUSTED_VALUE = "untrusted-value";

    private NativeCodes() {}
}
