package dev.jsx4j.cli.data;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.json.JsonArray;
import dev.jsx4j.internal.json.JsonObject;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record from JSON, strictly: nothing is coerced, and all that is wrong is reported with its path and line.
 * A method here that has reported a problem returns {@code null}.
 */
public final class DataBinder {
    private final Schema schema;
    private final boolean trusted;
    private final DataProblems problems;

    /** Prepares to bind one file. Elements in it are trees of {@code schema}. */
    public DataBinder(Schema schema, boolean trusted, Consumer<Problem> warnings) {
        this.schema = schema;
        this.trusted = trusted;
        this.problems = new DataProblems(warnings);
    }

    /** Returns the record, or throws {@link MarkupException}. */
    public <T> T bind(Class<T> record, String json, String file) {
        Object data = Json.parse(json, file);
        Location start = data instanceof JsonObject object ? object.location() : new Location(file, 1, 1);
        Object bound = record(data, TargetType.of(record), DataPath.root(start));
        problems.throwIfAny();
        return Objects.requireNonNull(record.cast(bound));
    }

    /** Returns the names of the components that data must give. */
    public static List<String> requiredKeys(Class<?> record) {
        return Arrays.stream(record.getRecordComponents())
                .filter(component ->
                        !mayBeAbsent(component, TargetType.of(record).component(component)))
                .map(RecordComponent::getName)
                .toList();
    }

    private @Nullable Object value(@Nullable Object value, TargetType target, DataPath place) {
        Class<?> type = target.type();
        ScalarType scalar = ScalarType.of(type);
        if (ContainerTypes.isOptional(type)) {
            return ContainerTypes.optional(
                    type, value == null ? null : value(value, ContainerTypes.item(target), place));
        } else if (value == null) {
            if (!target.nullable()) {
                problems.absent(place, true);
            }
            return null;
        } else if (scalar != null) {
            Object converted = scalar.convert(value);
            return converted != null ? converted : mismatch(place, scalar.expected(), value, scalar.adviceOn(value));
        } else if (type == Object.class) {
            return value;
        } else if (type == Trusted.class) {
            return trusted && value instanceof String text
                    ? Trusted.of(text)
                    : mismatch(
                            place, "a trusted string", value, trusted ? "" : "Pass --trusted to vouch for the data.");
        } else if (type == Element.class) {
            return element(value, place);
        } else if (AttributeSet.class.isAssignableFrom(type)) {
            return value instanceof JsonObject
                    ? attributes(type, value, place)
                    : mismatch(place, "an object", value, "");
        } else if (type.isRecord()) {
            return record(value, target, place);
        } else if (ContainerTypes.isSequence(type)) {
            return sequence(value, target, place);
        } else if (ContainerTypes.isMap(type)) {
            return map(value, target, place);
        }
        problems.unsupported(place, type);
        return null;
    }

    private @Nullable Object record(@Nullable Object value, TargetType target, DataPath place) {
        if (!(value instanceof JsonObject object)) {
            return mismatch(place, "an object", value, "");
        }
        RecordComponent[] components = target.type().getRecordComponents();
        List<String> names =
                Arrays.stream(components).map(RecordComponent::getName).toList();
        @Nullable Object[] arguments = new Object[components.length];
        int errorsBefore = problems.count();
        for (int i = 0; i < components.length; i++) {
            if (object.get(names.get(i)) == null) {
                arguments[i] = absent(object, components[i], target.component(components[i]), place);
            }
        }
        int index = 0;
        for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
            DataPath key = place.child(member.getKey(), object.location(index++));
            int i = names.indexOf(member.getKey());
            if (i < 0) {
                problems.unknownKey(key, target.type(), names);
            } else if (member.getValue() != null) {
                arguments[i] = value(member.getValue(), target.component(components[i]), key);
            }
        }
        Class<?>[] types =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        return problems.count() == errorsBefore ? construct(target.type(), types, arguments, place) : null;
    }

    private @Nullable Object absent(JsonObject object, RecordComponent component, TargetType target, DataPath parent) {
        String name = component.getName();
        if (!mayBeAbsent(component, target)) {
            problems.absent(parent.child(name, object.location(name)), object.containsKey(name));
        } else if (ContainerTypes.isOptional(target.type())) {
            return ContainerTypes.optional(target.type(), null);
        } else if (!target.nullable()) {
            return target.type() == Element.class ? Elements.fragment() : attributes(target.type(), Map.of(), parent);
        }
        return null;
    }

    private static boolean mayBeAbsent(RecordComponent component, TargetType target) {
        return target.nullable()
                || ContainerTypes.isOptional(target.type())
                || AttributeSet.class.isAssignableFrom(target.type())
                || (target.type() == Element.class && component.getName().equals("children"));
    }

    private @Nullable Object attributes(Class<?> type, Object map, DataPath place) {
        return construct(type, new Class<?>[] {Map.class}, new Object[] {map}, place);
    }

    private @Nullable Object construct(
            Class<?> record, Class<?>[] types, @Nullable Object[] arguments, DataPath place) {
        try {
            Constructor<?> constructor = record.getDeclaredConstructor(types);
            constructor.trySetAccessible();
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getTargetException() instanceof Error error) {
                throw error;
            }
            problems.refusedByRecord(place, record, e.getTargetException());
        } catch (ReflectiveOperationException e) {
            problems.unsupported(place, record);
        }
        return null;
    }

    private @Nullable Object sequence(Object value, TargetType target, DataPath place) {
        if (!(value instanceof JsonArray array)) {
            return mismatch(place, "an array", value, "");
        }
        int errorsBefore = problems.count();
        List<@Nullable Object> items = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            items.add(value(array.get(i), ContainerTypes.item(target), place.child(i, array.location(i))));
        }
        return problems.count() == errorsBefore ? ContainerTypes.sequence(target.type(), items) : null;
    }

    private @Nullable Object map(Object value, TargetType target, DataPath place) {
        Class<?> keyType = target.argument(0).type();
        ScalarType keys = ScalarType.of(keyType == Object.class ? String.class : keyType);
        if (keys == null) {
            problems.unsupported(place, keyType);
            return null;
        }
        if (!(value instanceof JsonObject object)) {
            return mismatch(place, "an object", value, "");
        }
        Map<Object, @Nullable Object> members = new LinkedHashMap<>();
        int index = 0;
        for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
            DataPath at = place.child(member.getKey(), object.location(index++));
            Object key = keys.convertKey(member.getKey());
            if (key == null || members.containsKey(key)) {
                mismatch(at, "under a key of its own that is " + keys.expected(), member.getKey(), "");
            } else {
                members.put(key, value(member.getValue(), target.argument(1), at));
            }
        }
        return ContainerTypes.map(target.type(), members);
    }

    /** Reads the value of an {@code Element} component, which is text, a JSON tree, or an array of those. */
    private @Nullable Object element(Object value, DataPath place) {
        if (value instanceof JsonArray) {
            return Elements.fragment(
                    sequence(value, new TargetType(List.class, List.of(TargetType.of(Element.class)), false), place));
        } else if (value instanceof Boolean) {
            return mismatch(place, "text, a JSON tree or an array of those", value, "");
        } else if (!(value instanceof JsonObject)) {
            return Elements.fragment(value);
        }
        try {
            return Checker.of(schema)
                    .readTree(Json.write(value), place.location().file(), trusted);
        } catch (MarkupException e) {
            e.problems().forEach(problem -> problems.inTree(place, problem));
            return null;
        }
    }

    private @Nullable Object mismatch(DataPath place, String expected, @Nullable Object value, String advice) {
        problems.mismatch(place, expected, value, advice);
        return null;
    }
}
