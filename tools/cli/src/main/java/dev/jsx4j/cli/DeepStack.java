package dev.jsx4j.cli;

import dev.jsx4j.internal.Limits;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs work on a stack that has room for the deepest markup that is allowed, javac's recursion over it included. */
final class DeepStack {
    private static final long BYTES = 32L * Limits.MEGABYTE;

    private DeepStack() {}

    static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(null, task, "jsx4j", BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }
}
