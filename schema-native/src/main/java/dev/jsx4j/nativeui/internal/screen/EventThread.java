package dev.jsx4j.nativeui.internal.screen;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work on Swing's event thread, which owns all widgets and Yoga nodes. */
public final class EventThread {
    private EventThread() {}

    /** Waits for the work, even if interrupted, and returns its result or throws what it threw. */
    public static <T> T call(Supplier<T> work) {
        if (EventQueue.isDispatchThread()) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }
}
