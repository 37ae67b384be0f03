package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * Decodes a page. The JDK copies ASCII in bulk only up to the first other character, and goes byte by byte from there.
 * A page is nearly all ASCII whatever its language, so this hands it just the stretches that are not.
 */
final class Utf8 {
    private static final int BLOCK = 2 * Long.BYTES;

    private Utf8() {}

    static String decode(byte[] bytes, int length) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (start < length) {
            int ascii = start;
            while (ascii + BLOCK <= length && isAscii(bytes, ascii)) {
                ascii += BLOCK;
            }
            // An ASCII block starts a character, so no stretch ends inside one.
            int end = ascii;
            do {
                end = Math.min(end + BLOCK, length);
            } while (end < length && (end + BLOCK > length || !isAscii(bytes, end)));
            if (start == 0 && end == length) {
                return new String(bytes, 0, length, UTF_8);
            }
            pieces.add(new String(bytes, start, ascii - start, ISO_8859_1));
            pieces.add(new String(bytes, ascii, end - ascii, UTF_8));
            start = end;
        }
        return String.join("", pieces);
    }

    private static boolean isAscii(byte[] bytes, int at) {
        return ((PackedBytes.get(bytes, at) | PackedBytes.get(bytes, at + Long.BYTES)) & PackedBytes.HIGH_BITS) == 0;
    }
}
