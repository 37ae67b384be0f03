package dev.jsx4j.html.internal.render;

/** Encodes text as UTF-8, with an entity for each character that must be escaped. NUL becomes U+FFFD. */
final class Escaping {
    /** The most bytes that one character becomes, which are those of the entity for a quotation mark. */
    static final int MAX_BYTES = 6;

    static final Escaping NONE = new Escaping(unescapedCodes());
    static final Escaping TEXT = NONE.with("&<>");
    /** The angle brackets matter inside {@code noscript}, where a browser looks for its end tag even in a value. */
    static final Escaping ATTRIBUTE = TEXT.with("\"");

    static final char LAST_OF_LATIN_1 = 0xFF;

    /** A character's <em>code</em> is a word with its bytes, and with their number in the top byte. */
    private static final int LENGTH_SHIFT = 56;

    /** The code of each character of Latin-1. */
    private final long[] codes;

    private Escaping(long[] codes) {
        this.codes = codes;
    }

    private static long[] unescapedCodes() {
        long[] codes = new long[LAST_OF_LATIN_1 + 1];
        for (int c = 1; c < codes.length; c++) {
            codes[c] = utf8(c);
        }
        codes[0] = utf8(0xFFFD);
        return codes;
    }

    private Escaping with(String escaped) {
        long[] more = codes.clone();
        for (int i = 0; i < escaped.length(); i++) {
            char c = escaped.charAt(i);
            Constant entity = Constant.of(entity(c));
            more[c] = entity.first() | (long) entity.length() << LENGTH_SHIFT;
        }
        return new Escaping(more);
    }

    /**
     * Writes the characters from {@code start} to {@code end} one by one, and returns the index after their bytes. There
     * must be room for {@link #MAX_BYTES} for each, and a word more.
     */
    int encode(String text, int start, int end, byte[] out, int at) {
        int next = at;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            long code = c <= LAST_OF_LATIN_1 ? codes[c] : Character.isSurrogate(c) ? surrogate(text, i) : utf8(c);
            PackedBytes.set(out, next, code);
            next += (int) (code >>> LENGTH_SHIFT);
        }
        return next;
    }

    /** The first half of a pair writes the whole character. A lone half becomes "?", as it does in the JDK. */
    private static long surrogate(String text, int index) {
        int codePoint = text.codePointAt(index);
        if (Character.isSupplementaryCodePoint(codePoint)) {
            return utf8(codePoint);
        }
        return Character.isSupplementaryCodePoint(text.codePointBefore(index + 1)) ? 0 : utf8('?');
    }

    private static long utf8(int c) {
        if (c < 0x80) {
            return 1L << LENGTH_SHIFT | c;
        } else if (c < 0x800) {
            return 2L << LENGTH_SHIFT | 0xC0 | c >> 6 | trailing(c) << 8;
        } else if (c < 0x10000) {
            return 3L << LENGTH_SHIFT | 0xE0 | c >> 12 | trailing(c >> 6) << 8 | trailing(c) << 16;
        }
        return 4L << LENGTH_SHIFT
                | 0xF0
                | c >> 18
                | trailing(c >> 12) << 8
                | trailing(c >> 6) << 16
                | trailing(c) << 24;
    }

    /** Returns the byte of UTF-8 that carries the lowest six bits. */
    private static long trailing(int bits) {
        return 0x80 | (bits & 0x3F);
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
