package dev.jsx4j.nativeui.internal.yoga;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Runs Yoga on a thread of its own while the caller waits. Yoga recurses in native code, where running out of stack kills
 * the JVM, and takes exponential time on some deep trees, where nothing can interrupt it.
 */
final class LayoutThread {
    /** Yoga takes about a kilobyte for each level. Only what is used is ever mapped. */
    private static final long STACK_BYTES = 32L << 20;

    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "jsx4j-layout", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private LayoutThread() {}

    /** Returns whether the work ended in time. If not, it runs on. */
    static boolean finishes(Runnable work, Duration patience) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            work.run();
                            return true;
                        },
                        THREADS)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
