package dev.jsx4j.html.internal.render;

import java.util.Arrays;

/** Finds what HTML would act on in text, and gives its entity. NUL becomes U+FFFD. */
final class Escaping {
    static final Escaping NONE = new Escaping("");
    static final Escaping TEXT = new Escaping("&<>");
    /** The angle brackets matter inside {@code noscript}, where a browser looks for its end tag even in a value. */
    static final Escaping ATTRIBUTE = new Escaping("&<>\"");

    /** Each plain character as its byte, and any other as -1. With an entry for all, no look-up tests a range. */
    private static final byte[] AS_BYTE = new byte[Character.MAX_VALUE + 1];

    static {
        Arrays.fill(AS_BYTE, (byte) -1);
        for (char c = 1; c < 0x80; c++) {
            AS_BYTE[c] = (byte) ("&<>\"".indexOf(c) < 0 ? c : -1);
        }
    }

    private final Constant[] replacements = new Constant['>' + 1];

    private Escaping(String escaped) {
        for (char c = 0; c < replacements.length; c++) {
            replacements[c] = Constant.of(c == 0 ? "\uFFFD" : escaped.indexOf(c) >= 0 ? entity(c) : String.valueOf(c));
        }
    }

    /**
     * Writes text of at most eight characters as one word, and returns whether it was ASCII with nothing to escape.
     * There must be room for the whole word.
     */
    static boolean copyIfPlain(String text, byte[] out, int at) {
        int length = text.length();
        // Pairs that overlap cover any length with no loop.
        long word = length >= 2 ? pair(text, 0) | pair(text, length - 2) : length == 1 ? AS_BYTE[text.charAt(0)] : 0;
        if (length > 4) {
            word |= pair(text, 2) | pair(text, length - 4);
        }
        Words.set(out, at, word);
        return (word & Words.HIGH_BITS) == 0;
    }

    private static long pair(String text, int at) {
        return (long) (AS_BYTE[text.charAt(at)] | AS_BYTE[text.charAt(at + 1)] << Byte.SIZE) << (Byte.SIZE * at);
    }

    /**
     * Copies from {@code start} up to the first byte that may need escaping, and returns how many bytes that was. There
     * must be room for all the rest, and a word more.
     */
    static int copyWhilePlain(byte[] utf8, int start, byte[] out, int at) {
        // The zeros after the end are suspects too, so they end the loop.
        for (int copied = 0; ; copied += Long.BYTES) {
            long word = Words.getOrZeros(utf8, start + copied);
            Words.set(out, at + copied, word);
            long found = suspects(word);
            if (found != 0) {
                return copied + Words.firstMarkedByte(found);
            }
        }
    }

    /** Returns what to write for a byte at which {@link #copyWhilePlain} stopped. */
    Constant replacementOf(byte suspect) {
        return replacements[suspect];
    }

    /** Marks each NUL, quotation mark, ampersand and angle bracket in a word, and perhaps bytes after one of them. */
    private static long suspects(long word) {
        // Each pair differs in one bit. With that bit set, a match becomes a zero byte, which borrows when 1 is taken.
        long quoteOrAmpersand = (word | (Words.EACH_BYTE * ('"' ^ '&'))) ^ (Words.EACH_BYTE * '&');
        long angleBracket = (word | (Words.EACH_BYTE * ('<' ^ '>'))) ^ (Words.EACH_BYTE * '>');
        long borrows =
                (word - Words.EACH_BYTE) | (quoteOrAmpersand - Words.EACH_BYTE) | (angleBracket - Words.EACH_BYTE);
        return borrows & ~word & Words.HIGH_BITS;
    }

    private static String entity(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            default -> "&quot;";
        };
    }
}
