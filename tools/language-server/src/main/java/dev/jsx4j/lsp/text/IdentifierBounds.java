package dev.jsx4j.lsp.text;

/** Finds the ends of the Java name around an offset. */
public final class IdentifierBounds {
    private IdentifierBounds() {}

    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && Character.isJavaIdentifierPart(text.codePointBefore(start))) {
            start -= Character.charCount(text.codePointBefore(start));
        }
        return start;
    }

    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }
}
