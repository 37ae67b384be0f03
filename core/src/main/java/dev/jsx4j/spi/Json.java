package dev.jsx4j.spi;

import dev.jsx4j.Location;
import dev.jsx4j.internal.element.AttributeValue;
import dev.jsx4j.internal.json.JsonObject;
import dev.jsx4j.internal.json.JsonReader;
import dev.jsx4j.internal.json.JsonWriter;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON for hosts, so that they need no JSON library. It is strict, and has the same limits and error
 * messages as {@link dev.jsx4j.JsonTrees}.
 *
 * <pre>{@code
 * Object value = Json.parse("{\"sizes\": [1, 2]}", "order.json");   // a Map with a List in it
 * String text = Json.write(value);
 * }</pre>
 *
 * <p>A value is {@code null}, a {@code String}, a {@code Boolean}, an {@code Integer}, a {@code Long}, a
 * {@code BigInteger} or a {@code BigDecimal}, or an unmodifiable {@code List} or ordered {@code Map} of values.
 */
public final class Json {
    private Json() {}

    /**
     * Parses one value.
     *
     * @param fileName names the text in problems
     * @throws dev.jsx4j.MarkupException if it is not JSON, repeats a key, has more text after it, or is too large
     */
    public static @Nullable Object parse(String json, String fileName) {
        return JsonReader.read(json, fileName);
    }

    /** Returns where a map or list from {@link #parse} starts, or {@link Location#UNKNOWN} for anything else. */
    public static Location locate(@Nullable Object parsed) {
        return JsonReader.locate(parsed);
    }

    /** Returns where a key of a map from {@link #parse} stands, or else where the map does. It takes linear time. */
    public static Location locate(Map<?, ?> parsed, String key) {
        return parsed instanceof JsonObject object ? object.location(key) : Location.UNKNOWN;
    }

    /**
     * Converts an attribute's value to one that {@link #write} takes. Optionals are unwrapped. Sets,
     * arrays and streams become lists, and enums, dates and {@link dev.jsx4j.Trusted} text become strings.
     *
     * @param other gives the replacement for an object of any other kind, which is converted in turn. If it returns
     *     its argument, the object stays as it is.
     * @throws dev.jsx4j.MarkupException if the value is nested too deep, or holds itself
     */
    public static @Nullable Object plain(@Nullable Object value, UnaryOperator<Object> other) {
        return AttributeValue.toJson(value, other);
    }

    /**
     * Writes a value on one line. Any finite {@code Number} will do.
     *
     * @throws IllegalArgumentException if it holds anything that JSON cannot
     */
    public static String write(@Nullable Object value) {
        return JsonWriter.compact(value);
    }

    /** Writes a value as {@link #write} does, but indented for people. */
    public static String writeIndented(@Nullable Object value) {
        return JsonWriter.indented(value);
    }
}
