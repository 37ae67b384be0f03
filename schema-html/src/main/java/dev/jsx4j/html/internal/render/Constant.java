package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Bytes that never change. Most are a few tags between two holes, and storing those as words is quicker than a call
 * to copy an array. It is a record because the JVM then folds the words into a {@link StraightLine}'s code.
 */
@SuppressWarnings("ArrayRecordComponent") // Constants are never compared.
record Constant(byte[] bytes, int length, long first, long second, long third) {
    /** How many bytes are kept as words. Writing may take that much room beyond the length. */
    static final int WORD_BYTES = 3 * Long.BYTES;

    static Constant of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Constant of(byte[] bytes) {
        byte[] head = Arrays.copyOf(bytes, WORD_BYTES);
        return new Constant(
                bytes, bytes.length, Words.get(head, 0), Words.get(head, Long.BYTES), Words.get(head, 2 * Long.BYTES));
    }

    void copyTo(byte[] out, int at) {
        if (length > WORD_BYTES) {
            System.arraycopy(bytes, 0, out, at, length);
            return;
        }
        Words.set(out, at, first);
        if (length > Long.BYTES) {
            Words.set(out, at + Long.BYTES, second);
        }
        if (length > 2 * Long.BYTES) {
            Words.set(out, at + 2 * Long.BYTES, third);
        }
    }
}
