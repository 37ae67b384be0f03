package dev.jsx4j.html.internal.render;

/**
 * The quick ways to write <em>plain</em> text, which is ASCII that no {@link Escaping} changes. Nearly all text is plain.
 */
final class PlainText {
    /** The byte of each plain character, and -1 for any other. It is whole, to spare a range test. */
    private static final byte[] AS_BYTE = new byte[Character.MAX_VALUE + 1];

    static {
        // Copying is quick even before the JVM has compiled anything, which a loop over each byte is not.
        AS_BYTE[0] = -1;
        for (int filled = 1; filled < AS_BYTE.length; filled *= 2) {
            System.arraycopy(AS_BYTE, 0, AS_BYTE, filled, filled);
        }
        for (char c = 1; c < 0x80; c++) {
            AS_BYTE[c] = (byte) (c == '&' || c == '<' || c == '>' || c == '"' ? -1 : c);
        }
    }

    private PlainText() {}

    /**
     * Writes text of at most eight characters as one word, and returns whether it was plain. There must be room for the
     * whole word.
     */
    static boolean copyWord(String text, byte[] out, int at) {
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
     * Copies characters in bulk, and returns how many of the first are surely plain. What it leaves in {@code out}
     * after those is not escaped, and must be overwritten.
     */
    @SuppressWarnings("deprecation") // This getBytes keeps each character's low byte, which is all that Latin-1 has.
    static int copyStart(String text, int start, int end, byte[] out, int at) {
        int count = endOfLatin1(text, start, end) - start;
        if (count < Long.BYTES) {
            return 0;
        }
        text.getBytes(start, start + count, out, at);
        int lastWord = count - Long.BYTES;
        for (int i = 0; i < lastWord; i += Long.BYTES) {
            if (!isPlain(PackedBytes.get(out, at + i))) {
                return i;
            }
        }
        return isPlain(PackedBytes.get(out, at + lastWord)) ? count : lastWord;
    }

    /** Most strings are stored as Latin-1, and for those the JVM compiles this loop away. */
    private static int endOfLatin1(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text.charAt(i) > Escaping.LAST_OF_LATIN_1) {
                return i;
            }
        }
        return end;
    }

    /** Tests eight bytes at once for NUL, a quotation mark, an ampersand, an angle bracket, and all that is not ASCII. */
    private static boolean isPlain(long word) {
        // '"' and '&' differ in one bit, and so do '<' and '>'. With that bit set, XOR turns either into a zero byte,
        // and taking 1 from a zero byte sets its top bit.
        long quoteOrAmpersand = (word | (PackedBytes.EACH_BYTE * ('"' ^ '&'))) ^ (PackedBytes.EACH_BYTE * '&');
        long angleBracket = (word | (PackedBytes.EACH_BYTE * ('<' ^ '>'))) ^ (PackedBytes.EACH_BYTE * '>');
        long borrows = (word - PackedBytes.EACH_BYTE)
                | (quoteOrAmpersand - PackedBytes.EACH_BYTE)
                | (angleBracket - PackedBytes.EACH_BYTE);
        return ((word | borrows) & PackedBytes.HIGH_BITS) == 0;
    }
}
