package dev.jsx4j.spi;

import dev.jsx4j.internal.ContextValues;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values that all {@link dev.jsx4j.ContextKey}s had at one moment. It serves a host or a framework that makes
 * elements later, or on another thread, as a list does that makes its rows while it is scrolled.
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
