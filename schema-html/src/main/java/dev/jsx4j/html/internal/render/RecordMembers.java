package dev.jsx4j.html.internal.render;

import dev.jsx4j.Element;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a record as a map, so that {@code Html.json} can write it as an object. */
public final class RecordMembers {
    private static final String USE_LIBRARY = "Write it with your JSON library, and pass that to Html.jsonText.";

    private RecordMembers() {}

    /**
     * Returns a record's components by name, in order.
     *
     * @throws IllegalArgumentException if the value is no record, or its module keeps it closed
     */
    public static Map<String, @Nullable Object> of(Object value) {
        // A component is a record too, but its attributes are not what its author would mean to hand over.
        if (!(value instanceof Record) || value instanceof Element<?>) {
            throw new IllegalArgumentException(
                    "Html.json cannot write a " + value.getClass().getName() + ". " + USE_LIBRARY);
        }
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (RecordComponent component : value.getClass().getRecordComponents()) {
            members.put(component.getName(), read(component.getAccessor(), value));
        }
        return members;
    }

    private static @Nullable Object read(Method accessor, Object record) {
        String type = record.getClass().getName();
        try {
            accessor.trySetAccessible();
            return accessor.invoke(record);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(
                    "Html.json cannot read " + type + ". Open its package to the module dev.jsx4j.html.", e);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    "Html.json cannot read " + type + ", since " + accessor.getName() + "() failed.", e);
        }
    }
}
