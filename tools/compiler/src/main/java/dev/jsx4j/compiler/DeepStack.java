package dev.jsx4j.compiler;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work on a thread whose stack has room for the deepest markup that is allowed, and for javac's walk over it. */
public final class DeepStack {
    /** Address space only: memory is taken as the stack grows. */
    private static final long BYTES = 64L * 1024 * 1024;

    private DeepStack() {}

    /** Starts the work on a daemon thread, so that a caller who stops waiting for it can still exit. */
    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, DeepStack::execute);
    }

    static void execute(Runnable task) {
        Thread thread = new Thread(null, task, "jsx4j", BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    /** Does the work, and returns its result or throws its exception. */
    public static <T> T call(Supplier<T> work) {
        try {
            return start(work).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
