package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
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

/** The attributes that one spread gives. A name with a {@code null} value takes back an earlier setting. */
public final class Spreads {
    /** Reflection makes a record's components anew on each call. Only types of the JDK are kept with the user's class. */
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

    /** Each name, followed by its value. */
    private final List<@Nullable Object> entries = new ArrayList<>();

    private Spreads() {}

    public static Spreads of(@Nullable Object source, Location location) {
        Spreads spread = new Spreads();
        spread.read(source instanceof Optional<?> optional ? optional.orElse(null) : source, location);
        return spread;
    }

    public void forEach(BiConsumer<String, @Nullable Object> action) {
        for (int i = 0; i < size(); i++) {
            action.accept(name(i), value(i));
        }
    }

    /** Returns the attributes that have a value, unmodifiable. */
    public Map<String, Object> present() {
        Map<String, Object> present = new LinkedHashMap<>();
        forEach((name, value) -> {
            if (value != null) {
                present.put(name, value);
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

    private void add(String name, @Nullable Object frozen) {
        entries.add(name);
        entries.add(frozen);
    }

    private void read(@Nullable Object source, Location location) {
        if (source instanceof AttributeSet forwarded) {
            forwarded.asMap().forEach(this::add);
        } else if (source instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                if (!(key instanceof String name)) {
                    throw refused(location, "the key " + Wording.quote(key) + " is no attribute name", "Use strings.");
                }
                add(name, AttributeValues.frozen(value, location));
            });
        } else if (source instanceof Record) {
            for (Method accessor : ACCESSORS.get(source.getClass())) {
                add(accessor.getName(), AttributeValues.frozen(access(accessor, source, location), location));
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
