package dev.jsx4j.html.internal.render;

/**
 * Finds the characters that must be escaped, eight bytes (a word) at a time, and gives their entities. NUL becomes
 * U+FFFD.
 */
final class Escaping {
    static final Escaping NONE = new Escaping("");
    static final Escaping TEXT = new Escaping("&<>");
    /** The angle brackets matter inside {@code noscript}, where a browser looks for its end tag even in a value. */
    static final Escaping ATTRIBUTE = new Escaping("&<>\"");

    /** The byte of each ASCII character that needs no escape, and -1 for any other. It is whole, to spare a range test. */
    private static final byte[] AS_BYTE = new byte[Character.MAX_VALUE + 1];

    static {
        // Copying is quick even before the JVM has compiled anything, which a loop over each byte is not.
        AS_BYTE[0] = -1;
        for (int filled = 1; filled < AS_BYTE.length; filled *= 2) {
            System.arraycopy(AS_BYTE, 0, AS_BYTE, filled, filled);
        }
        for (char c = 1; c < 0x80; c++) {
            AS_BYTE[c] = (byte) ("&<>\"".indexOf(c) < 0 ? c : -1);
        }
    }

    /** What to write for each byte that {@link #suspects} marks. */
    private final Constant[] replacements = new Constant['>' + 1];

    private Escaping(String escaped) {
        replacements[0] = Constant.of("\uFFFD");
        for (char c : "&<>\"".toCharArray()) {
            replacements[c] = Constant.of(escaped.indexOf(c) >= 0 ? entity(c) : String.valueOf(c));
        }
    }

    /**
     * Writes text of at most eight characters as one word, and returns whether it was ASCII with nothing to escape.
     * There must be room for the whole word.
     */
    static boolean copyIfPlain(String text, byte[] out, int at) {
        int length = text.length();
        // The first two and the last two characters may overlap, so together they cover any length from 2 to 4.
        long word = length >= 2 ? pair(text, 0) | pair(text, length - 2) : length == 1 ? AS_BYTE[text.charAt(0)] : 0;
        if (length > 4) {
            word |= pair(text, 2) | pair(text, length - 4);
        }
        PackedBytes.set(out, at, word);
        return (word & PackedBytes.HIGH_BITS) == 0;
    }

    private static long pair(String text, int at) {
        return (long) (AS_BYTE[text.charAt(at)] | AS_BYTE[text.charAt(at + 1)] << Byte.SIZE) << (Byte.SIZE * at);
    }

    /**
     * Copies from {@code start} up to the first byte that may need escaping, and returns how many bytes that was. There
     * must be room for all the rest, and a word more.
     */
    static int copyWhilePlain(byte[] utf8, int start, byte[] out, int at) {
        // Zeros are read after the end. They are marked as NUL is, which ends the loop.
        for (int copied = 0; ; copied += Long.BYTES) {
            long word = PackedBytes.getOrZeros(utf8, start + copied);
            PackedBytes.set(out, at + copied, word);
            long found = suspects(word);
            if (found != 0) {
                return copied + PackedBytes.firstMarkedByte(found);
            }
        }
    }

    /** Returns what to write for a byte at which {@link #copyWhilePlain} stopped. */
    Constant replacementOf(byte suspect) {
        return replacements[suspect];
    }

    /** Marks each NUL, quotation mark, ampersand and angle bracket in a word, and perhaps bytes after one of them. */
    private static long suspects(long word) {
        // '"' and '&' differ in one bit, and so do '<' and '>'. With that bit set, XOR turns either into a zero byte,
        // and taking 1 from a zero byte sets its top bit.
        long quoteOrAmpersand = (word | (PackedBytes.EACH_BYTE * ('"' ^ '&'))) ^ (PackedBytes.EACH_BYTE * '&');
        long angleBracket = (word | (PackedBytes.EACH_BYTE * ('<' ^ '>'))) ^ (PackedBytes.EACH_BYTE * '>');
        long borrows = (word - PackedBytes.EACH_BYTE)
                | (quoteOrAmpersand - PackedBytes.EACH_BYTE)
                | (angleBracket - PackedBytes.EACH_BYTE);
        return borrows & ~word & PackedBytes.HIGH_BITS;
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
