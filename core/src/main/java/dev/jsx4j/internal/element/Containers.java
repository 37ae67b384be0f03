package dev.jsx4j.internal.element;

import dev.jsx4j.internal.Limits;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Java types that hold several values, or none, and that markup opens: arrays, iterables, streams, optionals. */
final class Containers {
    private Containers() {}

    /** Returns whether {@link #read} takes this value. */
    static boolean isContainer(Object value) {
        // A Path is an Iterable of paths, each of which is one too, without end.
        return (value instanceof Iterable<?> && !(value instanceof Path))
                || value instanceof BaseStream<?, ?>
                || value.getClass().isArray()
                || optional(value) != null;
    }

    /** Gives a container's values to {@code reader}. A stream is closed afterwards, since it may hold a file open. */
    static @Nullable Object read(Object container, Function<Iterator<?>, @Nullable Object> reader) {
        if (container instanceof Iterable<?> iterable) {
            return reader.apply(iterable.iterator());
        } else if (container instanceof BaseStream<?, ?> stream) {
            try (stream) {
                return reader.apply(stream.iterator());
            }
        } else if (container.getClass().isArray()) {
            return reader.apply(IntStream.range(0, Array.getLength(container))
                    .mapToObj(i -> Array.get(container, i))
                    .iterator());
        }
        return reader.apply(Objects.requireNonNull(optional(container)));
    }

    /**
     * Closes the streams among values that will not be read, because reading an earlier one ended in {@code failure}.
     * It looks into arrays and collections, which is where {@code fragment(a, b)} puts its arguments.
     */
    static void closeUnread(@Nullable Object[] values, Throwable failure) {
        closeUnread(Arrays.asList(values).iterator(), failure, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static void closeUnread(Iterator<?> unread, Throwable failure, Set<Object> opened) {
        while (unread.hasNext()) {
            Object value = unread.next();
            if (value instanceof BaseStream<?, ?> stream) {
                try {
                    stream.close();
                } catch (RuntimeException e) {
                    failure.addSuppressed(e);
                }
            } else if ((value instanceof Object[] || value instanceof Collection<?> || value instanceof Optional<?>)
                    && opened.size() < Limits.DEPTH
                    && opened.add(value)) {
                read(value, items -> {
                    closeUnread(items, failure, opened);
                    return null;
                });
            }
        }
    }

    /** Returns the value or none in an optional of any kind, or {@code null} if it is no optional. */
    static @Nullable Iterator<?> optional(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.stream().iterator();
        } else if (value instanceof OptionalInt optional) {
            return optional.stream().iterator();
        } else if (value instanceof OptionalLong optional) {
            return optional.stream().iterator();
        } else if (value instanceof OptionalDouble optional) {
            return optional.stream().iterator();
        }
        return null;
    }
}
