package dev.jsx4j.compiler.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * A token or a comment of Java, as the parser reads it, for tools that work on a template's text. Most operators are
 * split into their characters: {@code +=} is two lexemes, but {@code ->} is one.
 */
public record Lexeme(String text, int start) {
    /** Returns the lexemes in a range of a source that holds no markup. */
    public static List<Lexeme> between(String source, int start, int end) {
        String java = source.substring(start, end);
        List<Lexeme> lexemes = new ArrayList<>();
        for (int at = 0; at < java.length(); ) {
            int next = endOf(java, at);
            if (!Character.isWhitespace(java.charAt(at))) {
                lexemes.add(new Lexeme(java.substring(at, next), start + at));
            }
            at = next;
        }
        return lexemes;
    }

    /** Returns a range of markup's text with its lines joined as a render joins them, and its entities as written. */
    public static String joinedText(String source, int start, int end) {
        return WhiteSpace.collapse(source, start, end, source::substring);
    }

    /** Returns whether markup's text loses this character where it touches a line break. */
    public static boolean isBlank(char c) {
        return WhiteSpace.isBlank(c);
    }

    /** Returns the offset after it. */
    public int end() {
        return start + text.length();
    }

    /** Returns whether it is a comment of either kind. */
    public boolean isComment() {
        return isLineComment() || text.startsWith("/*");
    }

    /** Returns whether it is a comment that ends with its line. */
    public boolean isLineComment() {
        return text.startsWith("//");
    }

    private static int endOf(String java, int start) {
        if (java.startsWith("/*", start)) {
            int close = java.indexOf("*/", start + 2);
            return close < 0 ? java.length() : close + 2;
        } else if (!java.startsWith("//", start)) {
            return JavaTokens.end(java, start);
        }
        int end = start;
        while (end < java.length() && java.charAt(end) != '\n' && java.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
