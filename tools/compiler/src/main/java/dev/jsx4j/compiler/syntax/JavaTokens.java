package dev.jsx4j.compiler.syntax;

import java.util.List;

/** Finds where Java's tokens end. It tells apart only what decides where markup may start and a hole ends. */
final class JavaTokens {
    private static final List<String> PAIRS = List.of("->", "::", "&&", "||", "--", "<<", "=>");

    private JavaTokens() {}

    /** Returns the first offset from {@code from} on that is not in white space or a comment. */
    static int skipTrivia(String text, int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ' ' || (c >= '\t' && c <= '\r')) {
                at++;
            } else if (text.startsWith("//", at)) {
                at = lineEnd(text, at);
            } else if (text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                at = close < 0 ? text.length() : close + 2;
            } else {
                break;
            }
        }
        return at;
    }

    /** Returns the end of the token at {@code start}. A literal that is not closed is only its opening quote. */
    static int end(String text, int start) {
        char c = text.charAt(start);
        if (text.startsWith("\"\"\"", start)) {
            return quotedEnd(text, start, "\"\"\"");
        } else if (c == '"' || c == '\'') {
            return quotedEnd(text, start, c == '"' ? "\"" : "'");
        } else if (isWordPart(c)) {
            int end = start + 1;
            while (end < text.length() && isWordPart(text.charAt(end))) {
                end++;
            }
            return end;
        }
        for (String pair : PAIRS) {
            if (text.startsWith(pair, start)) {
                return start + 2;
            }
        }
        return start + 1;
    }

    static boolean isWordPart(char c) {
        return Character.isSurrogate(c) || (Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    private static int lineEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private static int quotedEnd(String text, int start, String quote) {
        for (int at = start + quote.length(); at < text.length(); at++) {
            char c = text.charAt(at);
            if (text.startsWith(quote, at)) {
                return at + quote.length();
            } else if (quote.length() == 1 && (c == '\n' || c == '\r')) {
                break;
            } else if (c == '\\') {
                at++;
            }
        }
        return start + quote.length();
    }
}
