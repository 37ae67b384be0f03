package dev.jsx4j.internal.schema;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use. A page uses little of a large schema, and should not wait for the rest. */
final class Lazy<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    T get() {
        T known = value;
        return known != null ? known : make();
    }

    private synchronized T make() {
        T known = value;
        if (known == null) {
            known = supplier.get();
            value = known;
        }
        return known;
    }
}
