package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** Finds what HTML would act on in text, and gives its entity. NUL becomes U+FFFD. */
final class Escaping {
    static final Escaping NONE = new Escaping("");
    static final Escaping TEXT = new Escaping("&<>");
    /** The angle brackets matter inside {@code noscript}, where a browser looks for its end tag even in a value. */
    static final Escaping ATTRIBUTE = new Escaping("&<>\"");

    private final byte[] @Nullable [] replacements = new byte['>' + 1][];

    private Escaping(String escaped) {
        replacements[0] = "\uFFFD".getBytes(UTF_8);
        for (int i = 0; i < escaped.length(); i++) {
            replacements[escaped.charAt(i)] = entity(escaped.charAt(i)).getBytes(UTF_8);
        }
    }

    /**
     * Writes text of at most eight characters as one word, and returns whether it was ASCII with nothing to escape.
     * There must be room for the whole word.
     */
    static boolean copyIfPlain(String text, byte[] out, int at) {
        long word = Words.EACH_BYTE;
        int allBits = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            allBits |= c;
            word = (word << Byte.SIZE) | c;
        }
        Words.set(out, at, word);
        return allBits < 0x80 && suspects(word) == 0;
    }

    /** Returns the index of the first byte from {@code start} on that may need escaping, or else the length. */
    static int nextSuspect(byte[] utf8, int start) {
        int lastWord = utf8.length - Long.BYTES;
        if (lastWord < 0) {
            return start;
        }
        int at = start;
        for (; at < lastWord; at += Long.BYTES) {
            long found = suspects(Words.get(utf8, at));
            if (found != 0) {
                return at + Words.firstMarkedByte(found);
            }
        }
        long found = at == utf8.length ? 0 : suspects(Words.get(utf8, lastWord)) >>> (Byte.SIZE * (at - lastWord));
        return found == 0 ? utf8.length : at + Words.firstMarkedByte(found);
    }

    /** Returns what to write in place of a byte, or {@code null} if it stays. */
    byte @Nullable [] replacementOf(byte b) {
        return b >= 0 && b < replacements.length ? replacements[b] : null;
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
