package dev.jsx4j.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The one place that turns bytes into text. A byte-order mark overrides the expected encoding, and is dropped. */
public final class TextFiles {
    private TextFiles() {}

    public static String readJson(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), UTF_8, Limits.JSON_BYTES);
        }
    }

    /**
     * Reads a stream to its end.
     *
     * @throws MarkupException if it is too long, or not valid in its encoding
     */
    public static String read(InputStream in, String name, Charset expected, int maxBytes) throws IOException {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw tooLarge(name, maxBytes);
        }
        for (Charset marked : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            ByteBuffer mark = marked.encode("\uFEFF");
            int length = mark.remaining();
            if (bytes.length >= length && ByteBuffer.wrap(bytes, 0, length).equals(mark)) {
                return decode(bytes, length, marked, name);
            }
        }
        return decode(bytes, 0, expected, name);
    }

    public static MarkupException tooLarge(String name, int maxBytes) {
        return new MarkupException(new Problem(
                new Location(name, 1, 1),
                Codes.TOO_LARGE,
                "this is larger than the limit of " + maxBytes / Limits.MEGABYTE + " MB",
                "Split it up."));
    }

    private static String decode(byte[] bytes, int start, Charset charset, String name) {
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        boolean valid = skipValid(in, charset);
        String text = new String(bytes, start, in.position() - start, charset);
        // UTF-16 without a mark passes for UTF-8, with a NUL beside each letter.
        int nul = text.substring(0, Math.min(2, text.length())).indexOf('\0');
        if (valid && nul < 0) {
            return text;
        }
        String found = nul >= 0
                ? "it looks like UTF-16 or UTF-32, or is not text"
                : String.format("it has the byte 0x%02X here", bytes[in.position()]);
        throw new MarkupException(new Problem(
                endOf(nul >= 0 ? "" : text, name),
                Codes.ENCODING,
                "this is not valid " + charset.name() + ": " + found,
                "Save the file as " + charset.name() + "."));
    }

    /** Moves to the end, or else to the first bad byte. */
    private static boolean skipValid(ByteBuffer in, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static Location endOf(String text, String name) {
        int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        return new Location(name, (int) (text + ".").lines().count(), text.length() - lineStart + 1);
    }
}
