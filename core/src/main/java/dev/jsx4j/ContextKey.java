package dev.jsx4j;

import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.ContextValues;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that any component can read without being passed it, such as the signed-in user.
 *
 * <pre>{@code
 * static final ContextKey<User> USER = ContextKey.named("user");
 *
 * USER.with(ada, () -> <Page/>)     // where the page is made
 * <b>{USER.get().name()}</b>        // in any component below it
 * }</pre>
 *
 * <p>A component reads the value when the markup around the component is evaluated, and not later when the page is
 * written. So a finished element can be cached, or rendered on any thread.
 *
 * <p>A value belongs to the thread that set it. To take values along to another thread, use
 * {@link dev.jsx4j.spi.CapturedContext}. Keys are compared by identity and not by name, so keep each in a constant.
 *
 * @param <T> the type of the value
 */
public final class ContextKey<T> {
    private final String name;

    private ContextKey(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    /** Returns a new key. The name appears only in error messages. */
    public static <T> ContextKey<T> named(String name) {
        return new ContextKey<>(name);
    }

    /**
     * Returns the value that the nearest {@link #with} around this call gave.
     *
     * @throws MarkupException if there is none
     */
    public T get() {
        T value = current();
        if (value == null) {
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    Codes.MISSING_CONTEXT,
                    "the context '" + name + "' has no value here",
                    "Make the element inside key.with(value, () -> ...), or read the key with orElse(...) or find()."
                            + " A component that gives a value to its content must take its children as a Supplier."));
        }
        return value;
    }

    /** Returns the value, or {@code fallback} if there is none. */
    public T orElse(T fallback) {
        T value = current();
        return value == null ? fallback : value;
    }

    /** Returns the value if there is one. */
    public Optional<T> find() {
        return Optional.ofNullable(current());
    }

    /**
     * Calls {@code content} while this key has {@code value}, and returns the element that it makes. Every component in
     * that element sees the value. When the call ends, even by an exception, the key has its earlier value again.
     *
     * @param value the value, or {@code null} for none, which hides an outer value
     */
    public <H> Element<H> with(@Nullable T value, Supplier<? extends Element<H>> content) {
        Scope scope = open(value);
        try {
            Element<H> element = content.get();
            // A plain `new Page()` has not run its render() yet, and must do so while the value holds.
            return element == null ? Elements.fragment() : element.toMarkup();
        } finally {
            scope.close();
        }
    }

    /**
     * Gives this key a value on the current thread until the scope is closed. It serves filters and tests, whose work
     * is more than making one element; elsewhere prefer {@link #with}.
     *
     * <pre>{@code
     * try (var scope = USER.open(ada)) {
     *     chain.doFilter(request, response);
     * }
     * }</pre>
     *
     * @param value the value, or {@code null} for none, which hides an outer value
     */
    public Scope open(@Nullable T value) {
        return new Scope(ContextValues.begin(this, value));
    }

    @SuppressWarnings("unchecked") // Only open(T) gives this key a value.
    private @Nullable T current() {
        return (T) ContextValues.valueOf(this);
    }

    @Override
    public String toString() {
        return "ContextKey[" + name + "]";
    }

    /** The time during which a key has a value. Closing a scope also closes those that were opened inside it. */
    public static final class Scope implements AutoCloseable {
        private final Thread owner = Thread.currentThread();
        private final ContextValues entry;

        private Scope(ContextValues entry) {
            this.entry = entry;
        }

        /**
         * Gives the key its earlier value again. A second call does nothing.
         *
         * @throws IllegalStateException on another thread than the one that opened the scope
         */
        @Override
        public void close() {
            if (!Thread.currentThread().equals(owner)) {
                throw new IllegalStateException("Close a context's scope on the thread that opened it: " + owner);
            }
            entry.end();
        }
    }
}
