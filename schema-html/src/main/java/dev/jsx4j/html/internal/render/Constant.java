package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Bytes that never change. Most are a few tags between two holes, such as {@code </td><td>}. The first 24 are also kept
 * as three {@code long}s, since to store those is quicker than to copy an array. It is a record because the JVM then
 * folds the three into a {@link StraightLine}'s code.
 */
@SuppressWarnings("ArrayRecordComponent") // Constants are never compared.
record Constant(byte[] bytes, int length, long first, long second, long third) {
    /** How many bytes the three hold. {@link #copyTo} may overwrite up to this many beyond the length. */
    static final int WORD_BYTES = 3 * Long.BYTES;

    static Constant of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Constant of(byte[] bytes) {
        byte[] head = Arrays.copyOf(bytes, WORD_BYTES);
        return new Constant(
                bytes,
                bytes.length,
                PackedBytes.get(head, 0),
                PackedBytes.get(head, Long.BYTES),
                PackedBytes.get(head, 2 * Long.BYTES));
    }

    void copyTo(byte[] out, int at) {
        if (length > WORD_BYTES) {
            System.arraycopy(bytes, 0, out, at, length);
            return;
        }
        PackedBytes.set(out, at, first);
        if (length > Long.BYTES) {
            PackedBytes.set(out, at + Long.BYTES, second);
        }
        if (length > 2 * Long.BYTES) {
            PackedBytes.set(out, at + 2 * Long.BYTES, third);
        }
    }
}
