package dev.jsx4j.html.internal.render;

/** Escapes text and encodes it as UTF-8, in one pass. NUL and half a surrogate pair become U+FFFD. */
enum Escaping {
    NONE(""),
    TEXT("&<>"),
    /** The angle brackets matter inside {@code noscript}, where a browser looks for its end tag even in a value. */
    ATTRIBUTE("&<>\"");

    /** That of the entity for a quotation mark. */
    static final int MAX_BYTES_PER_CHAR = 6;

    private static final int REPLACEMENT = 0xFFFD;

    /** For each ASCII character, whether it is written as it is. A table, since comparisons would be mispredicted. */
    @SuppressWarnings("ImmutableEnumChecker") // Private, and never changed.
    private final boolean[] plain = new boolean[0x80];

    Escaping(String escaped) {
        for (int c = 1; c < plain.length; c++) {
            plain[c] = escaped.indexOf(c) < 0;
        }
    }

    /** Writes a part of {@code text} from index {@code at}, and returns the index after it. There must be room. */
    int encode(String text, int start, int end, byte[] out, int at) {
        // Most text is all plain ASCII, for which a loop with one counter is the fastest.
        int shift = at - start;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (!isPlain(c)) {
                return encodeMixed(text, i, end, out, i + shift);
            }
            out[i + shift] = (byte) c;
        }
        return end + shift;
    }

    private boolean isPlain(char c) {
        return c < plain.length && plain[c];
    }

    private int encodeMixed(String text, int start, int end, byte[] out, int from) {
        int at = from;
        int i = start;
        while (i < end) {
            char c = text.charAt(i++);
            if (isPlain(c)) {
                out[at++] = (byte) c;
            } else if (c < 0x80 && c != 0) {
                at = entity(c, out, at);
            } else if (Character.isHighSurrogate(c) && i < end && Character.isLowSurrogate(text.charAt(i))) {
                at = multiByte(Character.toCodePoint(c, text.charAt(i++)), out, at);
            } else {
                at = multiByte(c == 0 || Character.isSurrogate(c) ? REPLACEMENT : c, out, at);
            }
        }
        return at;
    }

    private static int entity(char c, byte[] out, int at) {
        String entity = switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            default -> "&quot;";
        };
        for (int i = 0; i < entity.length(); i++) {
            out[at + i] = (byte) entity.charAt(i);
        }
        return at + entity.length();
    }

    private static int multiByte(int codePoint, byte[] out, int from) {
        int at = from;
        if (codePoint < 0x800) {
            out[at++] = (byte) (0xC0 | codePoint >> 6);
        } else {
            if (codePoint < 0x10000) {
                out[at++] = (byte) (0xE0 | codePoint >> 12);
            } else {
                out[at++] = (byte) (0xF0 | codePoint >> 18);
                out[at++] = continuation(codePoint >> 12);
            }
            out[at++] = continuation(codePoint >> 6);
        }
        out[at++] = continuation(codePoint);
        return at;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }
}
