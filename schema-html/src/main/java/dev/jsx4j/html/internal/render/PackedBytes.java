package dev.jsx4j.html.internal.render;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes a <em>word</em>: eight bytes as one {@code long}, first byte lowest. A word is tested with no loop. */
final class PackedBytes {
    /** Multiplying a byte by this repeats it across a word. */
    static final long EACH_BYTE = 0x0101010101010101L;

    /** The top bit of each byte. */
    static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private PackedBytes() {}

    static long get(byte[] bytes, int at) {
        return (long) VIEW.get(bytes, at);
    }

    static void set(byte[] bytes, int at, long word) {
        VIEW.set(bytes, at, word);
    }

    /** Returns the index of the first byte that is not zero. */
    static int firstMarkedByte(long word) {
        return Long.numberOfTrailingZeros(word) >>> 3;
    }

    /** Returns the number of bytes up to and with the last that is not zero. */
    static int markedLength(long word) {
        return Long.BYTES - (Long.numberOfLeadingZeros(word) >>> 3);
    }
}
