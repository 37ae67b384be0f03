package dev.jsx4j.compiler.summary;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON array whose items are read by position. A missing or mistyped item is an {@link IllegalArgumentException}. */
final class JsonRow {
    private final List<?> items;

    JsonRow(@Nullable Object json) {
        if (!(json instanceof List<?> list)) {
            throw new IllegalArgumentException("An array is expected");
        }
        this.items = list;
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    String string(int index) {
        return item(index, String.class);
    }

    long number(int index) {
        return item(index, Number.class).longValue();
    }

    boolean flag(int index) {
        return item(index, Boolean.class);
    }

    JsonRow row(int index) {
        return new JsonRow(item(index, List.class));
    }

    /** Returns the arrays from an index to the end. */
    Stream<JsonRow> rows(int from) {
        return IntStream.range(from, items.size()).mapToObj(this::row);
    }

    List<String> strings() {
        return IntStream.range(0, items.size()).mapToObj(this::string).toList();
    }

    <T> T item(int index, Class<T> type) {
        Object item = index < items.size() ? items.get(index) : null;
        if (item == null || !type.isInstance(item)) {
            throw new IllegalArgumentException("Item " + index + " is no " + type.getSimpleName());
        }
        return type.cast(item);
    }
}
