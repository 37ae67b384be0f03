package dev.jsx4j.compiler.javac;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work on a thread with room for javac to recurse through markup that is nested to the limit. */
final class DeepStack {
    /** Address space only: memory is taken as the stack grows. */
    private static final long BYTES = 64L * 1024 * 1024;

    private DeepStack() {}

    static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "jsx4j-compiler", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
