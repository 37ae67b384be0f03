package dev.jsx4j.internal.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.io.TextFiles;
import dev.jsx4j.internal.json.AsciiJson;
import dev.jsx4j.internal.json.JsonArray;
import dev.jsx4j.internal.json.JsonObject;
import dev.jsx4j.internal.json.JsonReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in a schema file, so that whatever is wrong there is reported with its jar, line and JSON pointer.
 *
 * @param key the name or index that leads here from {@code parent}
 * @param value what stands here, or {@code null} if nothing does
 */
record Cursor(
        String file,
        @Nullable Cursor parent,
        String key,
        @Nullable Object value) {
    static Cursor read(URL url) {
        String file = url.toString();
        try {
            URLConnection connection = url.openConnection();
            // A cached jar would stay open, and stale, while a build or an editor replaces it.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                return new Cursor(file, null, "", parse(in.readNBytes(Limits.JSON_BYTES + 1), file));
            }
        } catch (IOException e) {
            throw new Cursor(file, null, "", null).invalid("it cannot be read: " + e.getMessage());
        }
    }

    boolean isInAFolder() {
        return file.startsWith("file:");
    }

    boolean isPresent() {
        return value != null;
    }

    /** Returns whether this declaration, or the element that it is part of, is marked {@code "addedLater": true}. */
    boolean isAddedLater() {
        return (value instanceof JsonObject object && Boolean.TRUE.equals(object.get("addedLater")))
                || (parent != null && parent.isAddedLater());
    }

    Cursor get(String name) {
        return new Cursor(file, this, name, value == null ? null : object().get(name));
    }

    /** Returns the members of an object, or none if nothing stands here. */
    List<Cursor> members() {
        List<Cursor> members = new ArrayList<>();
        if (value != null) {
            for (String name : object().keySet()) {
                members.add(get(name));
            }
        }
        return members;
    }

    /** Returns the items of an array, or none if nothing stands here. */
    List<Cursor> items() {
        List<Cursor> items = new ArrayList<>();
        for (int i = 0; value != null && i < array().size(); i++) {
            items.add(item(i));
        }
        return items;
    }

    List<String> strings() {
        if (value == null) {
            return List.of();
        }
        JsonArray array = array();
        String[] strings = new String[array.size()];
        for (int i = 0; i < strings.length; i++) {
            strings[i] = array.get(i) instanceof String text ? text : item(i).string();
        }
        return List.of(strings);
    }

    String string() {
        if (value instanceof String text) {
            return text;
        }
        throw invalid(value == null ? "it is missing" : "it must be a string");
    }

    String stringOr(String fallback) {
        return value == null ? fallback : string();
    }

    @Nullable
    String stringOrNull() {
        return value == null ? null : string();
    }

    boolean flag() {
        if (value != null && !(value instanceof Boolean)) {
            throw invalid("it must be true or false");
        }
        return Boolean.TRUE.equals(value);
    }

    int intOr(int fallback) {
        if (value instanceof Integer number) {
            return number;
        } else if (value != null) {
            throw invalid("it must be a whole number");
        }
        return fallback;
    }

    /** Follows a JSON pointer as far as it leads. */
    Cursor at(String pointer) {
        Cursor cursor = this;
        for (String step : pointer.split("/", -1)) {
            String name = step.replace("~1", "/").replace("~0", "~");
            for (Cursor child : cursor.children()) {
                cursor = child.key.equals(name) ? child : cursor;
            }
        }
        return cursor;
    }

    List<Cursor> children() {
        return value instanceof JsonObject ? members() : value instanceof JsonArray ? items() : List.of();
    }

    String pointer() {
        return parent == null
                ? ""
                : parent.pointer() + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    Location location() {
        if (parent == null) {
            return new Location(file, 1, 1);
        } else if (parent.value instanceof JsonObject object) {
            return object.location(key);
        }
        return parent.value instanceof JsonArray array ? array.location(Integer.parseInt(key)) : parent.location();
    }

    MarkupException invalid(String reason) {
        return new MarkupException(problem(reason));
    }

    Problem problem(String reason) {
        String place = parent == null ? "" : " at " + pointer();
        return new Problem(location(), Codes.INVALID_SCHEMA, "the schema is broken" + place + ": " + reason, "");
    }

    private static @Nullable Object parse(byte[] bytes, String file) throws IOException {
        JsonObject plain = AsciiJson.tryToRead(bytes, file);
        return plain != null
                ? plain
                : JsonReader.read(
                        TextFiles.read(new ByteArrayInputStream(bytes), file, UTF_8, Limits.JSON_BYTES), file);
    }

    private Cursor item(int index) {
        return new Cursor(file, this, Integer.toString(index), array().get(index));
    }

    private JsonArray array() {
        if (value instanceof JsonArray array) {
            return array;
        }
        throw invalid("it must be an array");
    }

    private JsonObject object() {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw invalid("it must be an object");
    }
}
