package dev.jsx4j.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Spells any string so that the compiler reads back exactly that string. */
final class TextSpelling {
    /** What would be read as an entity, or as one of Java's Unicode escapes. */
    private static final Pattern ESCAPE_LIKE = Pattern.compile("&#?\\w++;|\\\\u");

    private TextSpelling() {}

    /** Prints content as it is where the white-space rule allows that, and otherwise as string literals. */
    static List<Block> content(String text) {
        boolean plain = isPlain(text) && text.chars().noneMatch(c -> "{}<>".indexOf(c) >= 0);
        if (plain && !text.startsWith(" ") && !text.endsWith(" ")) {
            return List.of(new Block(wrapped(text), text.length() <= Block.WIDTH ? text : null, 0, 0));
        } else if (plain && text.length() <= Block.WIDTH) {
            return List.of(new Block(List.of("{" + literal(text) + "}"), text, 1, 0));
        }
        return pieces(text, Block.WIDTH).stream()
                .map(piece -> Block.line("{" + literal(piece) + "}", 1))
                .toList();
    }

    /** Returns whether the text can stand in markup as it is, so far as its characters go. */
    static boolean isPlain(String text) {
        return text.codePoints().allMatch(TextSpelling::isVisible)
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
            } else if (!plain && (c == '&' || c == '\\' || !isVisible(c))) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append(quote).toString();
    }

    /** Returns a Java string literal. */
    static String literal(String text) {
        return '"' + escaped(text).replace("\"", "\\\"") + '"';
    }

    /** Returns a line of a Java text block. */
    static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            int shortForm = "\\\n\r\t".indexOf(c);
            if (shortForm >= 0) {
                out.append('\\').append("\\nrt".charAt(shortForm));
            } else if (isVisible(c)) {
                out.appendCodePoint(c);
            } else {
                for (char unit : Character.toChars(c)) {
                    out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
                }
            }
        });
        return out.toString();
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

    /** Breaks lines only at a single space, since that is what a line break in markup is read as. */
    private static List<String> wrapped(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int lastBreak = -1;
        for (int i = 1; i < text.length(); i++) {
            if (i - start >= Block.WIDTH && lastBreak > start) {
                lines.add(text.substring(start, lastBreak));
                start = lastBreak + 1;
            }
            if (text.charAt(i) == ' ' && text.charAt(i - 1) != ' ' && text.charAt(i + 1) != ' ') {
                lastBreak = i;
            }
        }
        lines.add(text.substring(start));
        return lines;
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                false;
            case Character.SPACE_SEPARATOR -> c == ' ';
            // The zero-width joiner holds emoji together.
            case Character.FORMAT -> c == 0x200D;
            default -> true;
        };
    }
}
