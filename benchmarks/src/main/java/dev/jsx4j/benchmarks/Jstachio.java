package dev.jsx4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jstach.jstachio.Template;
import io.jstach.jstachio.output.ByteBufferEncodedOutput;

/** JStachio at its fastest: the generated renderer called directly, pre-encoded for bytes, with reused buffers. */
public final class Jstachio {
    private final ByteBufferEncodedOutput bytes = ByteBufferEncodedOutput.ofByteArray(UTF_8, 64 * 1024);
    private final StringBuilder text = new StringBuilder(64 * 1024);

    public <T> byte[] bytes(Template.EncodedTemplate<T> template, T model) {
        // Closing this kind of output only empties it.
        try (ByteBufferEncodedOutput out = bytes) {
            return template.write(model, out).toByteArray();
        }
    }

    public <T> String string(Template<T> template, T model) {
        text.setLength(0);
        return template.execute(model, text).toString();
    }
}
