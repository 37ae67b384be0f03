package dev.jsx4j.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plainest JSON without Jackson, whose start would be a quarter of an application's first render. It takes a
 * well-formed object in ASCII, with short numbers and the usual escapes. It declines all else, mistakes included, and
 * leaves that to {@link JsonReader}, which would give the same values and positions for whatever this takes.
 */
public final class AsciiJson {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_BYTES = 256 * 1024;

    /** So many digits always fit an {@code int}. */
    private static final int MAX_DIGITS = 9;

    private final byte[] json;
    private final String file;
    private int at;
    private int line = 1;
    private int lineStart;

    private AsciiJson(byte[] json, String file) {
        this.json = json;
        this.file = file;
    }

    /** Returns the object that the bytes hold, or {@code null} if they are for {@link JsonReader}. */
    public static @Nullable JsonObject tryToRead(byte[] json, String file) {
        if (json.length > MAX_BYTES) {
            return null;
        }
        AsciiJson reader = new AsciiJson(json, file);
        try {
            JsonObject object = reader.object(0);
            reader.peek();
            return reader.at == json.length ? object : null;
        } catch (IllegalArgumentException declined) {
            return null;
        }
    }

    private @Nullable Object value(int depth) {
        require(depth < MAX_DEPTH);
        return switch (peek()) {
            case '"' -> string();
            case '{' -> object(depth);
            case '[' -> array(depth);
            case 't' -> word("true", true);
            case 'f' -> word("false", false);
            case 'n' -> word("null", null);
            default -> number();
        };
    }

    private JsonObject object(int depth) {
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
                object.add(key, value(depth + 1));
            } while (take(','));
            require(take('}'));
        }
        return object;
    }

    private JsonArray array(int depth) {
        Positions positions = new Positions(file, line, column());
        List<@Nullable Object> items = new ArrayList<>();
        at++;
        if (!take(']')) {
            do {
                peek();
                positions.add(line, column());
                items.add(value(depth + 1));
            } while (take(','));
            require(take(']'));
        }
        return new JsonArray(items, positions);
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
        return new String(bytes, start, end - start, ISO_8859_1);
    }

    private Number number() {
        int start = at;
        at += current() == '-' ? 1 : 0;
        boolean startsWithZero = current() == '0';
        require(skipDigits() == 1 || !startsWithZero);
        if (current() != '.') {
            return Integer.valueOf(new String(json, start, at - start, ISO_8859_1));
        }
        at++;
        skipDigits();
        return new BigDecimal(new String(json, start, at - start, ISO_8859_1));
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

    private int column() {
        return at - lineStart + 1;
    }

    private static void require(boolean isPlain) {
        if (!isPlain) {
            throw new IllegalArgumentException();
        }
    }
}
