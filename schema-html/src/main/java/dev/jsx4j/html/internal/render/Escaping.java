package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Copies text into a buffer, with entities for what HTML would act on and U+FFFD for NUL. */
final class Escaping {
    static final Escaping NONE = new Escaping("");
    static final Escaping TEXT = new Escaping("&<>");
    /** The angle brackets matter inside {@code noscript}, where a browser looks for its end tag even in a value. */
    static final Escaping ATTRIBUTE = new Escaping("&<>\"");

    /** The length of the longest entity. */
    static final int MAX_GROWTH = 6;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    /** Multiplying a byte by this repeats it across a word. */
    private static final long EACH_BYTE = 0x0101010101010101L;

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
        long word = EACH_BYTE;
        int allBits = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            allBits |= c;
            word = (word << Byte.SIZE) | c;
        }
        WORDS.set(out, at, word);
        return allBits < 0x80 && isPlain(word);
    }

    /** Escapes a part of some UTF-8 to index {@code from}, and returns the index after it. There must be room. */
    int copy(byte[] utf8, int start, int end, byte[] out, int from) {
        int at = from;
        int i = start;
        while (end - start >= Long.BYTES && i < end) {
            // The last word overlaps the one before, which is right if that one was plain too.
            int overlap = Math.max(0, i + Long.BYTES - end);
            long word = (long) WORDS.get(utf8, i - overlap);
            int next = i - overlap + Long.BYTES;
            if (isPlain(word)) {
                WORDS.set(out, at - overlap, word);
                at += next - i;
            } else {
                at = copyBytes(utf8, i, next, out, at);
            }
            i = next;
        }
        return copyBytes(utf8, i, end, out, at);
    }

    private int copyBytes(byte[] utf8, int start, int end, byte[] out, int from) {
        int at = from;
        for (int i = start; i < end; i++) {
            byte b = utf8[i];
            byte[] replacement = b >= 0 && b < replacements.length ? replacements[b] : null;
            if (replacement == null) {
                out[at++] = b;
            } else {
                System.arraycopy(replacement, 0, out, at, replacement.length);
                at += replacement.length;
            }
        }
        return at;
    }

    /** Returns whether none of eight bytes is NUL, a quotation mark, an ampersand or an angle bracket. */
    private static boolean isPlain(long word) {
        // Each pair differs in one bit. With that bit set, a match becomes a zero byte, which borrows when 1 is taken.
        long quoteOrAmpersand = (word | (EACH_BYTE * ('"' ^ '&'))) ^ (EACH_BYTE * '&');
        long angleBracket = (word | (EACH_BYTE * ('<' ^ '>'))) ^ (EACH_BYTE * '>');
        long borrows = (word - EACH_BYTE) | (quoteOrAmpersand - EACH_BYTE) | (angleBracket - EACH_BYTE);
        return (borrows & ~word & Utf8.HIGH_BITS) == 0;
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
