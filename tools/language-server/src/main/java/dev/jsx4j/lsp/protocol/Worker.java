package dev.jsx4j.lsp.protocol;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The one thread that compiles, since javac's trees are not thread-safe. No failure in a task ends it. */
public final class Worker implements AutoCloseable {
    /** The parser and javac's tree walks recurse deeply. Memory is taken only as the stack grows. */
    private static final long STACK_BYTES = 64L * 1024 * 1024;

    private static final Duration LONGEST_FAREWELL = Duration.ofSeconds(30);

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, daemon("jsx4j-lsp-worker"));
    private final AtomicInteger waitingRequests = new AtomicInteger();

    public Worker() {
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    static ThreadFactory daemon(String name) {
        return task -> {
            Thread daemon = new Thread(null, task, name, STACK_BYTES);
            daemon.setDaemon(true);
            return daemon;
        };
    }

    /** Returns what to tell the user of a fault of our own, and logs its stack trace to standard error. */
    static String explain(Throwable failure) {
        System.getLogger(Worker.class.getName()).log(System.Logger.Level.ERROR, "A task failed", failure);
        return "The jsx4j language server failed here with " + failure + ". Please report it.";
    }

    /** Does the work in its turn, unless the editor has cancelled the request. The work may ask whether it has since. */
    public <T extends @Nullable Object> CompletableFuture<T> answer(Function<BooleanSupplier, T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        waitingRequests.incrementAndGet();
        thread.execute(() -> {
            waitingRequests.decrementAndGet();
            try {
                if (!answer.isCancelled()) {
                    answer.complete(work.apply(answer::isCancelled));
                }
            } catch (ResponseErrorException | CancellationException expected) {
                answer.completeExceptionally(expected);
            } catch (RuntimeException | Error failure) {
                answer.completeExceptionally(new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.InternalError, explain(failure), null)));
            }
        });
        return answer;
    }

    boolean hasWaitingRequest() {
        return waitingRequests.get() > 0;
    }

    void after(Duration delay, Runnable task) {
        var unused = thread.schedule(() -> runLogging(task), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    void every(Duration pause, Runnable task) {
        long millis = pause.toMillis();
        var unused = thread.scheduleWithFixedDelay(() -> runLogging(task), millis, millis, TimeUnit.MILLISECONDS);
    }

    /** Answers the requests that are waiting, and drops what was put off. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(LONGEST_FAREWELL.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void runLogging(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error failure) {
            explain(failure);
        }
    }
}
