package dev.jsx4j.formatter;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.internal.io.WholeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A template on the disk, and its formatted text, which has not been written yet. */
public final class FormattedFile {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final SourceFile source;
    private final Charset encoding;
    private final String formatted;

    /**
     * Formats a source that was read from a file.
     *
     * @param encoding the one that it was read with
     * @throws dev.jsx4j.MarkupException if it could not be read or has a syntax error
     */
    public FormattedFile(SourceFile source, Charset encoding, TemplateFormatter formatter) {
        this.source = source;
        this.encoding = encoding;
        this.formatted = formatter.format(source);
    }

    /** Returns whether formatting changes the file. */
    public boolean differs() {
        return !formatted.equals(source.text());
    }

    /** Replaces the file, whole or not at all, in its own encoding and with its byte-order mark if it has one. */
    public void write() throws IOException {
        Path path = source.path().orElseThrow();
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(3);
        }
        WholeFiles.write(path, bytesLike(head));
    }

    /** Returns the formatted text, encoded like a file that starts with these bytes. */
    public byte[] bytesLike(byte[] original) throws IOException {
        for (Charset marked : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(marked);
            if (Arrays.equals(mark, Arrays.copyOf(original, mark.length))) {
                return encoded(BYTE_ORDER_MARK + formatted, marked);
            }
        }
        return encoded(formatted, encoding);
    }

    /** Fails on a character that the encoding lacks, where {@code getBytes} would write a question mark. */
    private static byte[] encoded(String text, Charset charset) throws IOException {
        ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(text));
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }
}
