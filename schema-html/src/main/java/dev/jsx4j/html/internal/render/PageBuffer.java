package dev.jsx4j.html.internal.render;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of one render. When it is full it is emptied into its sink, such as a stream, or grows if it has none. */
final class PageBuffer implements AutoCloseable {
    /** Takes UTF-8 that ends on a whole character. */
    interface Sink {
        void accept(byte[] bytes, int length) throws IOException;
    }

    /** Carries a sink's failure through code that need not know of sinks. */
    static final class SinkFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        final IOException cause;

        SinkFailure(IOException cause) {
            super(cause);
            this.cause = cause;
        }
    }

    /** Long text is written in pieces, since a piece goes character by character from its first escape on. */
    private static final int PIECE_CHARS = 96;

    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private final @Nullable Sink sink;
    private byte[] buffer = Buffers.take();
    private int length;
    /** How many {@link StraightLine}s this render is inside. */
    int straightLinesOpen;

    /** What this render's steps need beside the bytes. */
    final Rendering rendering;

    PageBuffer(@Nullable Sink sink, Rendering rendering) {
        this.sink = sink;
        this.rendering = rendering;
    }

    /** Makes a buffer for text that no renderer's settings can change. */
    PageBuffer(@Nullable Sink sink) {
        this(sink, new Rendering(RenderSettings.STRICT));
    }

    void write(Constant constant) {
        reserve(constant.length() + Constant.WORD_BYTES);
        constant.copyTo(buffer, length);
        length += constant.length();
    }

    void write(char ascii) {
        reserve(1);
        buffer[length++] = (byte) ascii;
    }

    void write(String text, Escaping escaping) {
        reserve(Long.BYTES);
        if (text.length() <= Long.BYTES && PlainText.copyWord(text, buffer, length)) {
            length += text.length();
        } else if (text.length() <= PIECE_CHARS) {
            writePiece(text, 0, text.length(), escaping);
        } else {
            for (int left = text.length(); left > 0; left -= PIECE_CHARS) {
                int start = text.length() - left;
                writePiece(text, start, start + Math.min(left, PIECE_CHARS), escaping);
            }
        }
    }

    /** Takes back the end of the bytes that were written last. */
    void unwrite(int bytes) {
        length -= bytes;
    }

    void write(Number number) {
        reserve(Numbers.MAX_BYTES);
        int end = Numbers.write(number, buffer, length);
        if (end < 0) {
            write(number.toString(), Escaping.ATTRIBUTE);
        } else {
            length = end;
        }
    }

    void drain() {
        if (sink != null && length > 0) {
            try {
                sink.accept(buffer, length);
            } catch (IOException e) {
                throw new SinkFailure(e);
            }
            length = 0;
        }
    }

    /** Returns what was written, and starts again. */
    byte[] takeBytes() {
        byte[] bytes = Arrays.copyOf(buffer, length);
        length = 0;
        return bytes;
    }

    String toText() {
        return Utf8.decode(buffer, length);
    }

    @Override
    public void close() {
        Buffers.giveBack(buffer);
    }

    private void writePiece(String text, int start, int end, Escaping escaping) {
        reserve(PIECE_CHARS * Escaping.MAX_BYTES + Long.BYTES);
        int plain = PlainText.copyStart(text, start, end, buffer, length);
        length += plain;
        if (start + plain < end) {
            length = escaping.encode(text, start + plain, end, buffer, length);
        }
    }

    private void reserve(int bytes) {
        if (bytes > buffer.length - length) {
            makeRoom(bytes);
        }
    }

    private void makeRoom(int bytes) {
        drain();
        if (bytes > buffer.length - length) {
            int doubled = (int) Math.min(2L * buffer.length, MAX_ARRAY);
            buffer = Arrays.copyOf(buffer, Math.max(Math.addExact(length, bytes), doubled));
        }
    }
}
