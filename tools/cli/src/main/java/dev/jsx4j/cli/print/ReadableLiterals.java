package dev.jsx4j.cli.print;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Spells any string in Java, with an escape for each character that a reader could not see. */
final class ReadableLiterals {
    private static final String QUOTES = "\"\"\"";

    /** The formatter cannot move every text block, so each starts about where markup does. */
    private static final String INDENT = " ".repeat(24);

    private ReadableLiterals() {}

    /** Returns a Java string literal. */
    static String literal(String text) {
        return '"' + escaped(text).replace("\"", "\\\"") + '"';
    }

    /** Escapes all but quotes. */
    private static String escaped(String text) {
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

    /** Returns a text block if the text has several lines, so that code reads as it was written. */
    static String literalOrTextBlock(String text) {
        if (!text.strip().contains("\n")) {
            return literal(text);
        }
        StringBuilder block = new StringBuilder(QUOTES + "\n");
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length - 1; i++) {
            // Java drops white space at the end of a line, unless an escape follows it.
            block.append(inTextBlock(lines[i])).append(lines[i].equals(lines[i].stripTrailing()) ? "\n" : "\\n\\\n");
        }
        // The closing quotes start a line, since their indentation is what Java takes off every line.
        String last = lines[lines.length - 1];
        block.append(last.isEmpty() ? "" : inTextBlock(last) + "\\\n").append(QUOTES);
        return block.toString().replace("\n", "\n" + INDENT).replaceAll("(?m)^ +$", "");
    }

    private static String inTextBlock(String line) {
        return Arrays.stream(line.split("\t", -1))
                .map(ReadableLiterals::escaped)
                .collect(Collectors.joining("\t"))
                .replace(QUOTES, "\"\"\\\"");
    }

    static boolean isVisible(int c) {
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
