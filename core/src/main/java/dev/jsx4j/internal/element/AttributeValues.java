package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Attribute values, in two steps. They are frozen when their element is made, and become plain JSON values only once
 * the schema is known, since it may want the Java object itself.
 */
public final class AttributeValues {
    private AttributeValues() {}

    /** Returns the value with optionals opened and everything mutable copied. */
    static @Nullable Object frozen(@Nullable Object value, Location location) {
        return frozen(value, location, 0);
    }

    /** Turns the kinds that count as text into strings. {@link Trusted} stays, at the top only. */
    public static Object plain(Object frozen) {
        if (frozen instanceof String
                || frozen instanceof Number
                || frozen instanceof Boolean
                || frozen instanceof Trusted) {
            return frozen;
        } else if (frozen instanceof List<?> list) {
            return list.stream().map(AttributeValues::plainMember).toList();
        } else if (frozen instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> members = new LinkedHashMap<>();
            map.forEach((name, member) -> members.put(name, plainMember(member)));
            return Collections.unmodifiableMap(members);
        }
        return Scalars.isText(frozen) ? frozen.toString() : frozen;
    }

    private static @Nullable Object plainMember(@Nullable Object member) {
        return member == null ? null : member instanceof Trusted trusted ? trusted.text() : plain(member);
    }

    private static @Nullable Object frozen(@Nullable Object value, Location location, int nesting) {
        if (value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Trusted
                || Scalars.isImmutableNumber(value)
                || value instanceof Path) {
            return value;
        } else if (value instanceof Number number) {
            boolean whole = number.doubleValue() == (double) number.longValue();
            return whole ? (Object) number.longValue() : (Object) number.doubleValue();
        } else if (value instanceof CharSequence) {
            return value.toString();
        } else if (nesting == Limits.DEPTH) {
            throw Values.tooDeep(location);
        }
        return frozenContainer(value, location, nesting + 1);
    }

    private static @Nullable Object frozenContainer(Object value, Location location, int nesting) {
        Iterator<?> optional = Containers.optional(value);
        if (optional != null) {
            return optional.hasNext() ? frozen(optional.next(), location, nesting) : null;
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            map.forEach((name, member) -> members.put(String.valueOf(name), frozen(member, location, nesting)));
            return Collections.unmodifiableMap(members);
        }
        Iterator<?> source = Containers.iterator(value);
        if (source == null) {
            return value;
        }
        List<@Nullable Object> items = new ArrayList<>();
        source.forEachRemaining(item -> items.add(frozen(item, location, nesting)));
        return Collections.unmodifiableList(items);
    }
}
