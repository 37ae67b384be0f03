package dev.jsx4j.html.converter;

import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value that may be missing, in which case it reads as empty. */
record Data(Object value) {
    static final Data MISSING = new Data(null);

    static Data read(Path file) {
        try {
            return new Data(Json.parse(Files.readString(file), file.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Data get(String key) {
        return value instanceof Map<?, ?> map ? new Data(map.get(key)) : MISSING;
    }

    Data or(Data fallback) {
        return isPresent() ? this : fallback;
    }

    boolean isPresent() {
        return value != null;
    }

    boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    String text() {
        return value instanceof String text ? text : "";
    }

    /** Returns a list's items, or the value as the only item. */
    List<Data> items() {
        if (value instanceof List<?> list) {
            return list.stream().map(Data::new).toList();
        }
        return isPresent() ? List.of(this) : List.of();
    }

    /** Returns the strings of a list, or the words of a string. */
    List<String> words() {
        if (value instanceof List<?>) {
            return items().stream().map(Data::text).toList();
        }
        return text().isEmpty() ? List.of() : List.of(text().split(" ", -1));
    }

    Map<String, Data> members() {
        Map<String, Data> members = new LinkedHashMap<>();
        toMap().forEach((key, member) -> members.put(key, new Data(member)));
        return members;
    }

    /** Returns an object's members as plain values, in a map that may be changed. */
    Map<String, Object> toMap() {
        Map<String, Object> copy = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> copy.put((String) key, member));
        }
        return copy;
    }

    /** Returns this object with the members of another laid over its own. */
    Data with(Data other) {
        Map<String, Object> merged = toMap();
        merged.putAll(other.toMap());
        return new Data(merged);
    }
}
