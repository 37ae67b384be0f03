package dev.jsx4j.internal.element;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.spi.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An attribute's value in both of the forms that a schema may ask for. The schema is not known when an element is made,
 * so both are made then, in one pass: a {@code Set} of enums becomes an unmodifiable list of those enums, for an
 * attribute with a {@code javaType}, and a list of their names, for any other.
 *
 * <p>Most values, such as strings and numbers, are the same in both forms, and an element stores them bare. So a
 * <em>stored</em> value is either an instance of this record or its own two forms.
 *
 * @param java the value as it was given, with optionals opened and collections copied
 * @param json the same with enums, dates and the other kinds of text turned into strings
 */
public record AttributeValue(Object java, Object json) {
    /** Returns what an element stores for the value that a template gave. A stream is read to its end and closed. */
    static @Nullable Object of(@Nullable Object given, Location location) {
        return new Conversion(location, UnaryOperator.identity()).stored(given, 0);
    }

    /** Returns a value's JSON form, asking {@code other} what to put in place of each object of an unknown kind. */
    public static @Nullable Object toJson(@Nullable Object given, UnaryOperator<Object> other) {
        return jsonMember(new Conversion(Location.UNKNOWN, other).stored(given, 0));
    }

    /** Returns the Java form of a stored value. */
    public static Object javaForm(Object stored) {
        return stored instanceof AttributeValue both ? both.java : stored;
    }

    /** Returns the JSON form of a stored value. {@link Trusted} text stays so, unless it is inside a list or map. */
    public static Object jsonForm(Object stored) {
        return stored instanceof AttributeValue both ? both.json : stored;
    }

    private static @Nullable Object javaMember(@Nullable Object stored) {
        return stored == null ? null : javaForm(stored);
    }

    private static @Nullable Object jsonMember(@Nullable Object stored) {
        return stored == null ? null : stored instanceof Trusted trusted ? trusted.text() : jsonForm(stored);
    }

    private record Conversion(Location location, UnaryOperator<Object> other) {
        @Nullable
        Object stored(@Nullable Object given, int nesting) {
            if (given == null
                    || given instanceof String
                    || given instanceof Boolean
                    || given instanceof Trusted
                    || given instanceof AttributeValue
                    || Scalars.isImmutableNumber(given)) {
                return given;
            } else if (given instanceof Number number) {
                boolean whole = number.doubleValue() == (double) number.longValue();
                return whole ? (Object) number.longValue() : (Object) number.doubleValue();
            } else if (given instanceof CharSequence) {
                return given.toString();
            } else if (Scalars.isText(given)) {
                return new AttributeValue(given, given.toString());
            } else if (nesting == Limits.DEPTH) {
                throw Limits.tooDeep(location);
            }
            return storedContainer(given, nesting + 1);
        }

        private @Nullable Object storedContainer(Object given, int nesting) {
            Iterator<?> optional = Containers.optional(given);
            if (optional != null) {
                return optional.hasNext() ? stored(optional.next(), nesting) : null;
            } else if (given instanceof Map<?, ?> map) {
                return storedMap(map, nesting);
            } else if (Containers.isContainer(given)) {
                return Containers.read(given, items -> storedList(items, nesting));
            }
            Object replacement = other.apply(given);
            if (replacement != given) {
                return stored(replacement, nesting);
            }
            return given instanceof Element<?> component && !(given instanceof Markup<?>)
                    ? new AttributeValue(given, new LazyMarkup<>(component))
                    : given;
        }

        private AttributeValue storedMap(Map<?, ?> map, int nesting) {
            Map<String, @Nullable Object> java = new LinkedHashMap<>();
            Map<String, @Nullable Object> json = new LinkedHashMap<>();
            map.forEach((name, member) -> {
                Object stored = stored(member, nesting);
                java.put(String.valueOf(name), javaMember(stored));
                json.put(String.valueOf(name), jsonMember(stored));
            });
            return new AttributeValue(Collections.unmodifiableMap(java), Collections.unmodifiableMap(json));
        }

        private AttributeValue storedList(Iterator<?> items, int nesting) {
            List<@Nullable Object> java = new ArrayList<>();
            List<@Nullable Object> json = new ArrayList<>();
            items.forEachRemaining(item -> {
                Object stored = stored(item, nesting);
                java.add(javaMember(stored));
                json.add(jsonMember(stored));
            });
            return new AttributeValue(Collections.unmodifiableList(java), Collections.unmodifiableList(json));
        }
    }
}
