package dev.jsx4j.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Spells any string in markup so that the compiler reads back exactly that string. */
final class TextSpelling {
    /** What would be read as an entity, or as one of Java's Unicode escapes. */
    private static final Pattern ESCAPE_LIKE = Pattern.compile("&#?\\w++;|\\\\u");

    /** The length at which a string literal is cut, so that it fits a line. */
    static final int WIDTH = 88;

    /** At the start of a line of content this would look like a comment, and get a warning. */
    private static final Pattern COMMENT_LIKE = Pattern.compile("(?<![\\w:])/[/*]");

    private TextSpelling() {}

    /** Prints content as it is if its characters allow that, and otherwise as string literals of a line each. */
    static List<PrintedMarkup> content(String text) {
        if (isPlain(text)
                && text.chars().noneMatch(c -> "{}<>".indexOf(c) >= 0)
                && !COMMENT_LIKE.matcher(text).find()) {
            return List.of(PrintedMarkup.of(text, 0));
        }
        return pieces(text, WIDTH).stream()
                .map(piece -> PrintedMarkup.of("{" + ReadableLiterals.literal(piece) + "}", 1))
                .toList();
    }

    /** Returns running text, with an entity for each character that cannot stand there bare. */
    static String prose(String text) {
        StringBuilder out = new StringBuilder();
        boolean escapeLike = ESCAPE_LIKE.matcher(text).find();
        text.codePoints()
                .forEach(c -> out.append(
                        switch (c) {
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            case '{', '}' -> "{\"" + (char) c + "\"}";
                            case '&' -> escapeLike ? "&amp;" : "&";
                            case '\\' -> escapeLike ? "&#92;" : "\\";
                            case 0xA0 -> "&nbsp;";
                            case 0xAD -> "&shy;";
                            case 0x200C -> "&zwnj;";
                            default -> ReadableLiterals.isVisible(c) ? Character.toString(c) : "&#" + c + ";";
                        }));
        return COMMENT_LIKE.matcher(out).replaceAll("{\"$0\"}");
    }

    /** Returns a comment in braces. What would end it early, or be read as a Unicode escape, gets a space inside. */
    static String comment(String text) {
        String safe = text.replace("*/", "* /").replace("\\u", "\\ u").replaceAll("[\\p{Cc}&&[^\n\t]]", " ");
        return "{/* " + safe.strip() + " */}";
    }

    /** Returns whether the text can stand in markup as it is, so far as its characters go. */
    static boolean isPlain(String text) {
        return text.codePoints().allMatch(ReadableLiterals::isVisible)
                && !ESCAPE_LIKE.matcher(text).find();
    }

    /** Returns an attribute's value in quotes, with entities where it needs them. */
    static String quoted(String text) {
        char quote = text.contains("\"") && !text.contains("'") ? '\'' : '"';
        boolean plain = isPlain(text);
        StringBuilder out = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> {
            if (c == quote) {
                out.append("&quot;");
            } else if (!plain && (c == '&' || c == '\\' || !ReadableLiterals.isVisible(c))) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append(quote).toString();
    }

    /** Cuts text after each run of line breaks, and at a space if a piece would be too long. Nothing is dropped. */
    static List<String> pieces(String text, int width) {
        List<String> pieces = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfPiece(text, start, Math.min(text.length(), start + width));
            pieces.add(text.substring(start, end));
        }
        return pieces;
    }

    private static int endOfPiece(String text, int start, int limit) {
        int afterSpace = -1;
        for (int i = start + 1; i <= limit && i < text.length(); i++) {
            if (text.charAt(i - 1) == '\n' && text.charAt(i) != '\n') {
                return i;
            } else if (text.charAt(i - 1) == ' ') {
                afterSpace = i;
            }
        }
        if (limit == text.length()) {
            return limit;
        }
        return afterSpace > 0 ? afterSpace : Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
    }
}
