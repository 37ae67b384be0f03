package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Decodes a page. The JDK copies ASCII in bulk only up to the first other character, and goes byte by byte from there.
 * A page is nearly all ASCII whatever its language, so this hands it just the stretches that are not.
 */
final class Utf8 {
    /** The top bit of each byte of a word. */
    static final long HIGH_BITS = 0x8080808080808080L;

    private static final int BLOCK = 2 * Long.BYTES;

    private Utf8() {}

    static String decode(byte[] bytes, int length) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (start < length) {
            int ascii = start;
            while (ascii + BLOCK <= length && isAscii(words, ascii)) {
                ascii += BLOCK;
            }
            // An ASCII block starts a character, so no stretch ends inside one.
            int end = ascii;
            do {
                end = Math.min(end + BLOCK, length);
            } while (end < length && (end + BLOCK > length || !isAscii(words, end)));
            if (start == 0 && end == length) {
                return new String(bytes, 0, length, UTF_8);
            }
            pieces.add(new String(bytes, start, ascii - start, ISO_8859_1));
            pieces.add(new String(bytes, ascii, end - ascii, UTF_8));
            start = end;
        }
        return String.join("", pieces);
    }

    static boolean isContinuation(byte b) {
        return (b & 0xC0) == 0x80;
    }

    private static boolean isAscii(ByteBuffer words, int at) {
        return ((words.getLong(at) | words.getLong(at + Long.BYTES)) & HIGH_BITS) == 0;
    }
}
