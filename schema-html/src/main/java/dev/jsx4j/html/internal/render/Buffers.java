package dev.jsx4j.html.internal.render;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few byte arrays for renders to reuse. A render owns its array until it gives it back, so nested renders and virtual
 * threads are safe, and memory does not grow with the number of threads.
 */
final class Buffers {
    private static final int NEW_BYTES = 16 * 1024;
    private static final int MAX_KEPT_BYTES = 256 * 1024;
    private static final int SLOTS = 16;
    /** Keeps the slots on cache lines of their own. */
    private static final int SPACING = 16;

    private static final AtomicReferenceArray<byte @Nullable []> IDLE = new AtomicReferenceArray<>(SLOTS * SPACING);

    private Buffers() {}

    static byte[] take() {
        byte[] idle = IDLE.getAndSet(slot(), null);
        return idle != null ? idle : new byte[NEW_BYTES];
    }

    static void giveBack(byte[] buffer) {
        if (buffer.length <= MAX_KEPT_BYTES) {
            IDLE.setRelease(slot(), buffer);
        }
    }

    private static int slot() {
        return (System.identityHashCode(Thread.currentThread()) & (SLOTS - 1)) * SPACING;
    }
}
