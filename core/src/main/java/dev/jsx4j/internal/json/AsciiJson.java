package dev.jsx4j.internal.json;

import dev.jsx4j.MarkupException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a schema file without Jackson, whose start would be a quarter of an application's first render. A page uses
 * little of a large schema, so a nested object or array is only stepped over at first, and is read when it is used.
 *
 * <p>This reads well-formed ASCII, with short numbers and the usual escapes. It leaves all else, mistakes included, to
 * {@link JsonReader}, which would give the same values for whatever this reads. It also leaves lines and columns to that
 * reader, since only a problem needs them.
 */
public final class AsciiJson {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_BYTES = 256 * 1024;

    /** So many digits always fit an {@code int}. */
    private static final int MAX_DIGITS = 9;

    private final byte[] json;
    private final String file;
    private int at;

    private AsciiJson(byte[] json, String file, int at) {
        this.json = json;
        this.file = file;
        this.at = at;
    }

    /**
     * Returns the object that the bytes hold, or {@code null} if they are for {@link JsonReader}. A mistake in a nested
     * part may be thrown only when that part is used.
     */
    public static @Nullable JsonObject tryToRead(byte[] json, String file) {
        if (json.length > MAX_BYTES) {
            return null;
        }
        AsciiJson reader = new AsciiJson(json, file, 0);
        try {
            reader.peek();
            JsonObject object = new JsonObject(reader.copy(), reader.object());
            reader.peek();
            return reader.at == json.length ? object : null;
        } catch (IllegalArgumentException declined) {
            return null;
        }
    }

    /** Returns where a value starts in its file's bytes, or -1 unless it is an object that this class has found. */
    public static int offsetOf(@Nullable Object value) {
        return value instanceof JsonObject object && object.source != null ? object.source.at : -1;
    }

    /** Returns the object at an offset that {@link #offsetOf} gave for the same bytes, without looking at them. */
    public static JsonObject objectAt(byte[] json, String file, int offset) {
        return new JsonObject(new AsciiJson(json, file, offset), null);
    }

    /** Reads the object at which this stands. It does not move, so any thread may call it. */
    Map<String, @Nullable Object> readMembers() {
        try {
            return copy().object();
        } catch (IllegalArgumentException declined) {
            return (JsonObject) readWithPositions();
        }
    }

    /** Reads the array at which this stands. It does not move, so any thread may call it. */
    List<@Nullable Object> readItems() {
        try {
            return copy().array();
        } catch (IllegalArgumentException declined) {
            return (JsonArray) readWithPositions();
        }
    }

    /** Has {@link JsonReader} read the object or array at which this stands, as if nothing else were in the file. */
    Object readWithPositions() {
        AsciiJson end = copy();
        end.skipPart();
        StringBuilder alone = new StringBuilder(end.at);
        for (int i = 0; i < at; i++) {
            alone.append(json[i] == '\n' || json[i] == '\r' ? (char) json[i] : ' ');
        }
        try {
            return Objects.requireNonNull(
                    JsonReader.read(alone.append(text(at, end.at)).toString(), file));
        } catch (MarkupException inPart) {
            // A mistake is worded better with the whole file in view.
            JsonReader.read(text(0, json.length), file);
            throw inPart;
        }
    }

    private AsciiJson copy() {
        return new AsciiJson(json, file, at);
    }

    private @Nullable Object value() {
        return switch (peek()) {
            case '"' -> string();
            case '{' -> new JsonObject(skipPart(), null);
            case '[' -> new JsonArray(skipPart());
            case 't' -> word("true", true);
            case 'f' -> word("false", false);
            case 'n' -> word("null", null);
            default -> number();
        };
    }

    private Map<String, @Nullable Object> object() {
        require(take('{'));
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        if (!take('}')) {
            do {
                require(peek() == '"');
                int known = members.size();
                String key = string();
                require(take(':'));
                members.put(key, value());
                require(members.size() > known);
            } while (take(','));
            require(take('}'));
        }
        return members;
    }

    private List<@Nullable Object> array() {
        require(take('['));
        List<@Nullable Object> items = new ArrayList<>();
        if (!take(']')) {
            do {
                items.add(value());
            } while (take(','));
            require(take(']'));
        }
        return items;
    }

    /** Steps over an object or array by its brackets and quotation marks alone, and returns a reader at its start. */
    private AsciiJson skipPart() {
        AsciiJson start = copy();
        byte[] bytes = json;
        int next = at;
        int depth = 0;
        boolean inString = false;
        do {
            byte b = next < bytes.length ? bytes[next++] : 0;
            if (b == '"') {
                inString = !inString;
            } else if (b < ' ') {
                require(!inString && isSpace(b));
            } else if (inString) {
                next += b == '\\' && next < bytes.length && bytes[next] >= ' ' ? 1 : 0;
            } else if (b == '{' || b == '[') {
                require(++depth < MAX_DEPTH);
            } else if (b == '}' || b == ']') {
                depth--;
            }
        } while (depth > 0);
        at = next;
        return start;
    }

    private String string() {
        String text = plainText();
        if (current() != '"') {
            StringBuilder unescaped = new StringBuilder(text);
            while (current() == '\\') {
                at++;
                int escape = "\"\\/bfnrt".indexOf(current());
                require(escape >= 0);
                unescaped.append("\"\\/\b\f\n\r\t".charAt(escape)).append(plainText());
            }
            require(current() == '"');
            text = unescaped.toString();
        }
        at++;
        return text;
    }

    /** Steps over one byte, and reads up to the next quotation mark, backslash or byte that is no printable ASCII. */
    private String plainText() {
        byte[] bytes = json;
        int start = at + 1;
        int end = start;
        while (end < bytes.length && bytes[end] >= ' ' && bytes[end] != '"' && bytes[end] != '\\') {
            end++;
        }
        at = end;
        return text(start, end);
    }

    private Number number() {
        int start = at;
        at += current() == '-' ? 1 : 0;
        boolean startsWithZero = current() == '0';
        require(skipDigits() == 1 || !startsWithZero);
        if (current() != '.') {
            return Integer.valueOf(text(start, at));
        }
        at++;
        skipDigits();
        return new BigDecimal(text(start, at));
    }

    private int skipDigits() {
        int start = at;
        while (current() >= '0' && current() <= '9') {
            at++;
        }
        require(at > start && at - start <= MAX_DIGITS);
        return at - start;
    }

    private @Nullable Object word(String word, @Nullable Object value) {
        for (int i = 0; i < word.length(); i++, at++) {
            require(current() == word.charAt(i));
        }
        return value;
    }

    private boolean take(char expected) {
        boolean isThere = peek() == expected;
        at += isThere ? 1 : 0;
        return isThere;
    }

    /** Steps over white space, and returns the byte after it. */
    private int peek() {
        for (; at < json.length; at++) {
            byte next = json[at];
            if (next > ' ') {
                return next;
            }
            require(isSpace(next));
        }
        return 0;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\n' || b == '\r' || b == '\t';
    }

    private int current() {
        return at < json.length ? json[at] : 0;
    }

    @SuppressWarnings("deprecation") // It is right for ASCII, and far less code to start than the one with a charset.
    private String text(int start, int end) {
        return new String(json, 0, start, end - start);
    }

    private static void require(boolean isPlain) {
        if (!isPlain) {
            throw new IllegalArgumentException();
        }
    }
}
