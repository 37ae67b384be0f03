package dev.jsx4j.internal.element;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The holders of several values, or of none, that markup takes. */
final class Containers {
    private Containers() {}

    /** Returns the values in a container, or {@code null} if it is none. */
    static @Nullable Iterator<?> iterator(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array).iterator();
        } else if (value instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (value instanceof BaseStream<?, ?> stream) {
            return stream.iterator();
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .iterator();
        }
        return optional(value);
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
