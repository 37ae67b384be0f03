package dev.jsx4j.internal;

import org.jspecify.annotations.Nullable;

/**
 * The values that context keys have on a thread: an immutable list, innermost first. Keys are plain objects here, since
 * {@code ContextKey} is in a layer above.
 */
public final class ContextValues {
    private static final ThreadLocal<@Nullable ContextValues> CURRENT = new ThreadLocal<>();

    private final Object key;
    private final @Nullable Object value;
    private final @Nullable ContextValues outer;

    private ContextValues(Object key, @Nullable Object value, @Nullable ContextValues outer) {
        this.key = key;
        this.value = value;
        this.outer = outer;
    }

    /** Returns this thread's values, or {@code null} if it has none. */
    public static @Nullable ContextValues current() {
        return CURRENT.get();
    }

    /** Replaces all of this thread's values. */
    public static void set(@Nullable ContextValues values) {
        CURRENT.set(values);
    }

    /** Returns the innermost value of a key on this thread, or {@code null}. */
    public static @Nullable Object valueOf(Object key) {
        ContextValues entry = CURRENT.get();
        while (entry != null && entry.key != key) {
            entry = entry.outer;
        }
        return entry == null ? null : entry.value;
    }

    /** Gives a key a value on this thread, until {@link #end()} is called on the result. */
    public static ContextValues begin(Object key, @Nullable Object value) {
        ContextValues entry = new ContextValues(key, value, CURRENT.get());
        CURRENT.set(entry);
        return entry;
    }

    /**
     * Ends this value, and any that began after it and were not ended. It does nothing if the value has ended already,
     * so that ending values in the wrong order cannot bring one back for the thread's next task.
     */
    public void end() {
        for (ContextValues entry = CURRENT.get(); entry != null; entry = entry.outer) {
            if (entry == this) {
                CURRENT.set(outer);
                return;
            }
        }
    }
}
