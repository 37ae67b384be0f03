package dev.jsx4j.internal.json;

/** Names the usual causes of text that is nearly JSON. */
final class JsonSlips {
    private JsonSlips() {}

    /** Returns advice for a parser that stopped at the character at {@code offset}, or an empty string. */
    static String advice(String json, long offset) {
        if (offset < 0 || offset >= json.length()) {
            return "";
        }
        int at = (int) offset;
        return switch (json.charAt(at)) {
            case '}', ']' -> followsComma(json, at) ? "Remove the comma before it." : "";
            case '/', '#' -> "JSON has no comments.";
            case '`' -> "Remove the code fence around the JSON.";
            case '\'', '“', '”', '‘', '’' -> "Use straight double quotes.";
            case '\u00A0' -> "This is a non-breaking space. Use a plain one.";
            default -> "";
        };
    }

    private static boolean followsComma(String json, int at) {
        int before = at - 1;
        while (before > 0 && Character.isWhitespace(json.charAt(before))) {
            before--;
        }
        return before >= 0 && json.charAt(before) == ',';
    }
}
