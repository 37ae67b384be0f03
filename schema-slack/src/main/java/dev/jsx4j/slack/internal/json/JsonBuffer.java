package dev.jsx4j.slack.internal.json;

import dev.jsx4j.slack.internal.text.CharClasses;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.spi.Json;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * JSON as it is being written. Every value is followed by a comma, which the closing bracket replaces, so no writer
 * needs to know whether it comes first.
 */
public final class JsonBuffer {
    private static final int FIRST_SIZE = 4096;
    private static final int LARGEST_KEPT = 65_536;
    private static final char REPLACEMENT = 0xfffd;

    /** A few shared arrays, not one for each thread, since virtual threads are many. Taking one leaves its slot empty. */
    private static final AtomicReferenceArray<char @Nullable []> SPARE = new AtomicReferenceArray<>(16);

    private final int slot = System.identityHashCode(Thread.currentThread()) & (SPARE.length() - 1);
    private char[] chars;
    private int length;

    public JsonBuffer() {
        char[] spare = SPARE.getAndSet(slot, null);
        chars = spare != null ? spare : new char[FIRST_SIZE];
    }

    /** Gives up the array. The buffer must not be used again. */
    public void release() {
        if (chars.length <= LARGEST_KEPT) {
            SPARE.lazySet(slot, chars);
        }
    }

    public int length() {
        return length;
    }

    /** Takes back what was written from {@code start} on. */
    public void rewind(int start) {
        length = start;
    }

    /** Returns what was written from {@code start} on, with its last comma. */
    public String since(int start) {
        return new String(chars, start, length - start);
    }

    /** Returns the value that was written from {@code start} on. */
    public String valueSince(int start) {
        return new String(chars, start, Math.max(0, length - start - 1));
    }

    /** Appends what is JSON already. */
    public JsonBuffer raw(String json) {
        reserve(json.length());
        json.getChars(0, json.length(), chars, length);
        length += json.length();
        return this;
    }

    public JsonBuffer raw(char[] json, int start, int end) {
        reserve(end - start);
        System.arraycopy(json, start, chars, length, end - start);
        length += end - start;
        return this;
    }

    public void raw(char[] json) {
        raw(json, 0, json.length);
    }

    public JsonBuffer raw(char c) {
        reserve(1);
        chars[length++] = c;
        return this;
    }

    /** Ends an object or a list with its closing bracket. */
    public void close(char bracket) {
        if (chars[length - 1] == ',') {
            length--;
        }
        raw(bracket).raw(',');
    }

    /** Writes a string, a number, a boolean, or a list or map of those. */
    public void value(Object value) {
        if (value instanceof String text) {
            string(text);
        } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            raw(value.toString()).raw(',');
        } else {
            raw(Json.write(value)).raw(',');
        }
    }

    public void string(String text) {
        raw('"').escaped(text).raw('"').raw(',');
    }

    public void string(StringBuilder text) {
        int start = raw('"').length;
        reserve(text.length());
        text.getChars(0, text.length(), chars, length);
        length += text.length();
        escapeSince(start).raw('"').raw(',');
    }

    /** Appends part of a string. */
    public JsonBuffer escaped(String text) {
        int start = length;
        return raw(text).escapeSince(start);
    }

    /** Appends text unescaped, and returns the {@link CharClasses} in it. The caller must mend it if any needs an escape. */
    public int rawAndClassify(String text) {
        int start = length;
        return CharClasses.in(raw(text).chars, start, length);
    }

    /** Replaces each {@link CharClasses#ENTITY} character from {@code start} on with its entity. */
    public JsonBuffer addEntitiesSince(int start) {
        char[] rest = Arrays.copyOfRange(chars, start, length);
        length = start;
        int copied = 0;
        for (int i = 0; i < rest.length; i++) {
            if (CharClasses.is(rest[i], CharClasses.ENTITY)) {
                raw(rest, copied, i).raw(MrkdwnSyntax.entity(rest[i]));
                copied = i + 1;
            }
        }
        return raw(rest, copied, rest.length);
    }

    /** Most texts need no escape, so they are copied in bulk first, and looked at where they then stand. */
    private JsonBuffer escapeSince(int start) {
        if ((CharClasses.in(chars, start, length) & CharClasses.JSON) != 0) {
            escapeFrom(start);
        }
        return this;
    }

    private void escapeFrom(int start) {
        char[] rest = Arrays.copyOfRange(chars, start, length);
        length = start;
        int i = 0;
        while (i < rest.length) {
            int plain = i;
            while (plain < rest.length && !CharClasses.is(rest[plain], CharClasses.JSON)) {
                plain++;
            }
            raw(rest, i, plain);
            i = plain < rest.length ? escape(rest, plain) : plain;
        }
    }

    /** Writes the character at {@code index}, and returns the index of the next. */
    private int escape(char[] text, int index) {
        char c = text[index];
        if (index + 1 < text.length && Character.isSurrogatePair(c, text[index + 1])) {
            raw(c).raw(text[index + 1]);
            return index + 2;
        } else if (Character.isSurrogate(c)) {
            // Half a character has no form in UTF-8.
            raw(REPLACEMENT);
        } else if (c == '\n') {
            raw('\\').raw('n');
        } else if (c < ' ') {
            raw("\\u").raw(HexFormat.of().toHexDigits(c));
        } else {
            raw('\\').raw(c);
        }
        return index + 1;
    }

    private void reserve(int more) {
        if (more > chars.length - length) {
            chars = Arrays.copyOf(chars, Math.max(Math.addExact(length, more), chars.length + chars.length / 2));
        }
    }
}
