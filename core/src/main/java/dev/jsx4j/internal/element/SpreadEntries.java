package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.spi.AttributeSet;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that one spread, <code>{...rest}</code>, gives from a map, a record or an {@link AttributeSet}. A name
 * with a {@code null} value removes an attribute that was set before the spread.
 */
public final class SpreadEntries {
    /**
     * The accessors of each record, which reflection would make anew on each call. They are held in types of the JDK,
     * so that a user's class does not keep this library's class loader alive.
     */
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> record) {
            List<Method> accessors = Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(Method::trySetAccessible);
            return accessors;
        }
    };

    /** Each name, followed by its stored {@link AttributeValue}. */
    private final List<@Nullable Object> entries = new ArrayList<>();

    private SpreadEntries() {}

    public static SpreadEntries of(@Nullable Object source, Location location) {
        SpreadEntries spread = new SpreadEntries();
        spread.read(source instanceof Optional<?> optional ? optional.orElse(null) : source, location);
        return spread;
    }

    public void forEach(BiConsumer<String, @Nullable Object> action) {
        for (int i = 0; i < size(); i++) {
            action.accept(name(i), value(i));
        }
    }

    /** Returns the attributes that have a value, in their Java form and unmodifiable. */
    public Map<String, Object> present() {
        Map<String, Object> present = new LinkedHashMap<>();
        forEach((name, value) -> {
            if (value != null) {
                present.put(name, AttributeValue.javaForm(value));
            }
        });
        return Collections.unmodifiableMap(present);
    }

    int size() {
        return entries.size() / 2;
    }

    String name(int index) {
        return (String) Objects.requireNonNull(entries.get(2 * index));
    }

    @Nullable
    Object value(int index) {
        return entries.get(2 * index + 1);
    }

    /** Returns the entry's value if the entry is a {@code jsx4j:allow} that a component forwards as a literal. */
    @Nullable
    Trusted allowance(int index) {
        return value(index) instanceof Trusted codes && name(index).equals(Shape.ALLOW) ? codes : null;
    }

    private void add(String name, @Nullable Object given, Location location) {
        entries.add(name);
        entries.add(AttributeValue.of(given, location));
    }

    private void read(@Nullable Object source, Location location) {
        if (source instanceof AttributeSet forwarded) {
            forwarded.asMap().forEach((name, value) -> add(name, value, location));
        } else if (source instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                if (!(key instanceof String name)) {
                    throw refused(
                            location, "the key " + Wording.quote(key) + " is not an attribute name", "Use strings.");
                }
                add(name, value, location);
            });
        } else if (source instanceof Record) {
            for (Method accessor : ACCESSORS.get(source.getClass())) {
                add(accessor.getName(), access(accessor, source, location), location);
            }
        } else if (source != null) {
            throw refused(
                    location, "a " + source.getClass().getName() + " cannot be spread", "Give a map or a record.");
        }
    }

    private static @Nullable Object access(Method accessor, Object record, Location location) {
        try {
            return accessor.invoke(record);
        } catch (IllegalAccessException e) {
            throw refused(
                    location,
                    record.getClass().getName() + " cannot be read from outside its module",
                    "Spread a map, or open the record's package to dev.jsx4j.");
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(accessor + " failed", e.getCause());
        }
    }

    private static MarkupException refused(Location location, String message, String advice) {
        return new MarkupException(new Problem(location, Codes.SPREAD_TYPE, message, advice));
    }
}
