package dev.jsx4j.compiler.emit;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Spells text as Java, so that it stays text in any encoding. */
public final class JavaStrings {
    /** A class file holds 65,535 bytes to a string, and a character takes up to three. */
    private static final int CHARACTERS_PER_CONSTANT = 20_000;

    private JavaStrings() {}

    /** Returns an expression that is no constant if it would be too long for one. */
    static String expression(String text) {
        List<String> pieces = pieces(text);
        return pieces.size() == 1 ? pieces.get(0) : "java.lang.String.join(\"\", " + String.join(", ", pieces) + ")";
    }

    /** Returns one or more literals that together hold the text. */
    static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        do {
            pieces.add(literal(text.substring(start, Math.min(text.length(), start + CHARACTERS_PER_CONSTANT))));
            start += CHARACTERS_PER_CONSTANT;
        } while (start < text.length());
        return pieces;
    }

    /** Encodes Java source, with Unicode escapes for what the encoding lacks. */
    public static byte[] encode(String java, Charset encoding) {
        byte[] bytes = java.getBytes(encoding);
        if (new String(bytes, encoding).equals(java)) {
            return bytes;
        }
        CharsetEncoder encoder = encoding.newEncoder();
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < java.length(); i++) {
            char c = java.charAt(i);
            escaped.append(encoder.canEncode(c) ? String.valueOf(c) : unicodeEscape(c));
        }
        return escaped.toString().getBytes(encoding);
    }

    private static String literal(String text) {
        StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // These four would end the literal even as Unicode escapes.
            int special = "\"\\\n\r".indexOf(c);
            if (special >= 0) {
                literal.append('\\').append("\"\\nr".charAt(special));
            } else if (c < ' ' || c > '~') {
                literal.append(unicodeEscape(c));
            } else {
                literal.append(c);
            }
        }
        return literal.append('"').toString();
    }

    private static String unicodeEscape(char c) {
        return "\\u" + HexFormat.of().toHexDigits(c);
    }
}
