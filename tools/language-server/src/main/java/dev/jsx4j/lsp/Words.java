package dev.jsx4j.lsp;

/** Finds the ends of the Java name around an offset. */
final class Words {
    private Words() {}

    static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && Character.isJavaIdentifierPart(text.codePointBefore(start))) {
            start -= Character.charCount(text.codePointBefore(start));
        }
        return start;
    }

    static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }
}
