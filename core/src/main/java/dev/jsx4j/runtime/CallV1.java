package dev.jsx4j.runtime;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.MethodComponent;
import dev.jsx4j.internal.element.SpreadEntries;
import dev.jsx4j.spi.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One place where a template uses a component, with what turns its attributes into the arguments of a constructor
 * or a method. Only compiled templates call it, and as with {@link TemplateV1}, what a method does never changes.
 */
public final class CallV1 {
    private final String tag;
    private final Location location;
    private final boolean forwards;
    private final List<String> names;

    private CallV1(String tag, Location location, boolean forwards, List<String> names) {
        this.tag = tag;
        this.location = location;
        this.forwards = forwards;
        this.names = names;
    }

    /** Describes a tag whose record has the attributes {@code names}, and takes all others if it {@code forwards}. */
    public static CallV1 of(String tag, String file, int line, int column, boolean forwards, String... names) {
        return new CallV1(tag, new Location(file, line, column), forwards, List.of(names));
    }

    /** Returns its argument, having given a lambda its target type. */
    public static <T> T function(T function) {
        return function;
    }

    /** Returns its argument, having checked its type at compile time. */
    public static <T> @Nullable T value(@Nullable T value) {
        return value;
    }

    /** Returns what the optional holds, or {@code null}. */
    @SuppressWarnings("NullableOptional") // Any attribute's value may be null.
    public static <T> @Nullable T value(@Nullable Optional<? extends T> value) {
        return value == null ? null : value.orElse(null);
    }

    /** Returns {@link Optional#ofNullable}, whose package a variable of the template might hide. */
    public static <T> Optional<T> optional(@Nullable T value) {
        return Optional.ofNullable(value);
    }

    /** Returns the children that are not {@code null}. */
    @SafeVarargs
    public static <T> List<T> list(@Nullable T... children) {
        List<T> present = new ArrayList<>();
        for (T child : children) {
            if (child != null) {
                present.add(child);
            }
        }
        return List.copyOf(present);
    }

    /** Returns an element for each item that the content comes down to. */
    public static <H> List<Element<H>> elements(@Nullable Object[] content) {
        return items(content).stream().<Element<H>>map(ElementMaker::fragment).toList();
    }

    /** Returns the component whose {@code render()} is the call of the method that this tag names. */
    public <H> Element<H> method(Supplier<? extends Element<H>> call) {
        return new MethodComponent<>(tag, call);
    }

    /** Returns content as one text. */
    public String text(@Nullable Object[] content) {
        StringBuilder text = new StringBuilder();
        for (Object item : items(content)) {
            if (item instanceof FilledShape<?> markup) {
                throw refused(
                        Codes.MISPLACED_ELEMENT, markup.label() + " cannot stand in <" + tag + ">", "It takes text.");
            }
            text.append(item);
        }
        return text.toString();
    }

    /** Returns the value of a required attribute, unless it is {@code null}. */
    public <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw refused(
                    Codes.MISSING_ATTRIBUTE,
                    "'" + name + "' of <" + tag + "> is required, but is null",
                    "Give it a value, or declare it @Nullable or Optional.");
        }
        return value;
    }

    /** Returns the attributes that a spread gives, having checked their names. */
    public Map<String, @Nullable Object> spread(@Nullable Object source) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        Map<?, ?> entries = source instanceof Map<?, ?> map
                ? map
                : SpreadEntries.of(source, location).present();
        entries.forEach((key, value) -> {
            if (!(key instanceof String name && (forwards || names.contains(name)))) {
                throw refused(
                        Codes.UNKNOWN_ATTRIBUTE,
                        "<" + tag + "> has no attribute '" + key + "'",
                        Suggestions.closest(String.valueOf(key), names)
                                .map(Suggestions::didYouMean)
                                .orElse(""));
            }
            copy.put(name, value);
        });
        return copy;
    }

    /** Returns what a spread sets an attribute to, or {@code earlier} if it does not name it. */
    @SuppressWarnings("unchecked") // As much of T as exists at run time is checked.
    public <T> @Nullable T take(Map<String, @Nullable Object> spread, String name, Class<?> type, @Nullable T earlier) {
        if (!spread.containsKey(name)) {
            return earlier;
        }
        Object given = spread.get(name);
        Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
        if (value instanceof Trusted trusted && !type.isInstance(value)) {
            value = trusted.text();
        }
        if (value != null && !type.isInstance(value)) {
            throw refused(
                    Codes.INVALID_VALUE,
                    "'" + name + "' of <" + tag + "> must be a " + type.getName() + ", but is a "
                            + value.getClass().getName(),
                    "");
        }
        return (T) value;
    }

    /** Merges names that are each followed by a value, and spreads, less the record's own attributes. */
    public Map<String, @Nullable Object> forwarded(@Nullable Object[] settings) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        int at = 0;
        while (at < settings.length) {
            Object next = settings[at++];
            if (next instanceof String name) {
                merged.put(name, settings[at++]);
            } else {
                merged.putAll(spread(next));
            }
        }
        names.forEach(merged::remove);
        return merged;
    }

    private static List<Object> items(@Nullable Object[] content) {
        Object reduced = ElementMaker.fragment(content).value(0);
        if (reduced instanceof Sequence run) {
            return IntStream.range(0, run.size()).mapToObj(run::get).toList();
        }
        return reduced == null ? List.of() : List.of(reduced);
    }

    private MarkupException refused(String code, String message, String advice) {
        return new MarkupException(new Problem(location, code, message, advice));
    }
}
