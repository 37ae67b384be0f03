package dev.jsx4j.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jsx4j.MarkupException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a schema file without Jackson, whose start would be a quarter of an application's first render. A page uses
 * little of a large schema, so a nested object or array is only stepped over at first, and is read when it is used.
 *
 * <p>This reads well-formed ASCII, with short numbers and the usual escapes. It leaves all else, mistakes included, to
 * {@link JsonReader}, which would give the same values and positions for whatever this reads.
 */
public final class AsciiJson {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_BYTES = 256 * 1024;

    /** So many digits always fit an {@code int}. */
    private static final int MAX_DIGITS = 9;

    private final byte[] json;
    private final String file;
    private int at;
    private int line;
    private int lineStart;

    private AsciiJson(byte[] json, String file, int at, int line, int lineStart) {
        this.json = json;
        this.file = file;
        this.at = at;
        this.line = line;
        this.lineStart = lineStart;
    }

    /**
     * Returns the object that the bytes hold, or {@code null} if they are for {@link JsonReader}. A mistake in a nested
     * part may be thrown only when that part is used.
     */
    public static @Nullable JsonObject tryToRead(byte[] json, String file) {
        if (json.length > MAX_BYTES) {
            return null;
        }
        AsciiJson reader = new AsciiJson(json, file, 0, 1, 0);
        try {
            JsonObject object = reader.object();
            reader.peek();
            return reader.at == json.length ? object : null;
        } catch (IllegalArgumentException declined) {
            return null;
        }
    }

    /** Reads the object or array at which this stands. It does not move, so any thread may call it. */
    Object readPart() {
        try {
            return current() == '{' ? copy().object() : copy().array();
        } catch (IllegalArgumentException declined) {
            return readPartWithJackson();
        }
    }

    private Object readPartWithJackson() {
        AsciiJson end = copy();
        end.skipPart();
        String indent = "\n".repeat(line - 1) + " ".repeat(column() - 1);
        try {
            return Objects.requireNonNull(JsonReader.read(indent + text(at, end.at), file));
        } catch (MarkupException inPart) {
            // A mistake is worded better with the whole file in view.
            JsonReader.read(text(0, json.length), file);
            throw inPart;
        }
    }

    private AsciiJson copy() {
        return new AsciiJson(json, file, at, line, lineStart);
    }

    private @Nullable Object value() {
        return switch (peek()) {
            case '"' -> string();
            case '{' -> new JsonObject(skipPart());
            case '[' -> new JsonArray(skipPart());
            case 't' -> word("true", true);
            case 'f' -> word("false", false);
            case 'n' -> word("null", null);
            default -> number();
        };
    }

    private JsonObject object() {
        require(peek() == '{');
        Positions positions = new Positions(file, line, column());
        JsonObject object = new JsonObject(positions);
        at++;
        if (!take('}')) {
            do {
                require(peek() == '"');
                positions.add(line, column());
                String key = string();
                require(take(':') && !object.containsKey(key));
                object.add(key, value());
            } while (take(','));
            require(take('}'));
        }
        return object;
    }

    private JsonArray array() {
        Positions positions = new Positions(file, line, column());
        List<@Nullable Object> items = new ArrayList<>();
        at++;
        if (!take(']')) {
            do {
                peek();
                positions.add(line, column());
                items.add(value());
            } while (take(','));
            require(take(']'));
        }
        return new JsonArray(items, positions);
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
                at = next - 1;
                require(!inString && b > 0 && peek() > 0);
                next = at;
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
            } else if (next == '\n') {
                line++;
                lineStart = at + 1;
            } else if (next != ' ' && next != '\t') {
                require(next == '\r' && at + 1 < json.length && json[at + 1] == '\n');
            }
        }
        return 0;
    }

    private int current() {
        return at < json.length ? json[at] : 0;
    }

    private String text(int start, int end) {
        return new String(json, start, end - start, ISO_8859_1);
    }

    private int column() {
        return at - lineStart + 1;
    }

    private static void require(boolean isPlain) {
        if (!isPlain) {
            throw new IllegalArgumentException();
        }
    }
}
