package dev.jsx4j.cli.data;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises and makes the Java types that hold other values: optionals, arrays, collections, streams and maps. Sets and maps keep the order of the data, unless their type is a sorted one. */
final class ContainerTypes {
    private static final Map<Class<?>, Class<?>> PRIMITIVE_OPTIONALS =
            Map.of(OptionalInt.class, int.class, OptionalLong.class, long.class, OptionalDouble.class, double.class);
    private static final List<Class<?>> SEQUENCES =
            List.of(ArrayList.class, LinkedHashSet.class, TreeSet.class, LinkedList.class);

    private ContainerTypes() {}

    static boolean isOptional(Class<?> type) {
        return type == Optional.class || PRIMITIVE_OPTIONALS.containsKey(type);
    }

    static boolean isSequence(Class<?> type) {
        return type.isArray()
                || type == Stream.class
                || (Iterable.class.isAssignableFrom(type) && SEQUENCES.stream().anyMatch(type::isAssignableFrom));
    }

    static boolean isMap(Class<?> type) {
        return Map.class.isAssignableFrom(type)
                && (type.isAssignableFrom(LinkedHashMap.class) || type.isAssignableFrom(TreeMap.class));
    }

    /** Returns the type of what an optional or a sequence holds. */
    static TargetType item(TargetType container) {
        Class<?> primitive = PRIMITIVE_OPTIONALS.get(container.type());
        return primitive != null ? TargetType.of(primitive) : container.argument(0);
    }

    static Object optional(Class<?> type, @Nullable Object value) {
        if (type == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        } else if (type == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        } else if (type == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
        }
        return Optional.ofNullable(value);
    }

    @SuppressWarnings("JdkObsolete") // LinkedList is the one queue that takes null.
    static Object sequence(Class<?> type, List<@Nullable Object> items) {
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        } else if (type == Stream.class) {
            return items.stream();
        } else if (type.isInstance(items)) {
            return items;
        } else if (type.isAssignableFrom(LinkedHashSet.class)) {
            return new LinkedHashSet<>(items);
        }
        return type.isAssignableFrom(TreeSet.class) ? new TreeSet<>(items) : new LinkedList<>(items);
    }

    static Object map(Class<?> type, Map<Object, @Nullable Object> members) {
        return type.isInstance(members) ? members : new TreeMap<>(members);
    }
}
