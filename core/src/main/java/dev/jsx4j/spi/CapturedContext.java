package dev.jsx4j.spi;

import dev.jsx4j.internal.ContextValues;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of the values of all {@link dev.jsx4j.ContextKey}s. Use it to make elements later, or on another thread,
 * with the values that held when you took it:
 *
 * <pre>{@code
 * CapturedContext context = CapturedContext.current();
 * CompletableFuture.supplyAsync(() -> context.call(() -> <Report/>));
 * }</pre>
 */
public final class CapturedContext {
    private final @Nullable ContextValues values;

    private CapturedContext(@Nullable ContextValues values) {
        this.values = values;
    }

    /** Returns the values that keys have on this thread now. */
    public static CapturedContext current() {
        return new CapturedContext(ContextValues.current());
    }

    /** Runs {@code work} on the calling thread with exactly the captured values, and then restores the thread's own. */
    public <T extends @Nullable Object> T call(Supplier<T> work) {
        ContextValues own = ContextValues.current();
        ContextValues.set(values);
        try {
            return work.get();
        } finally {
            ContextValues.set(own);
        }
    }
}
