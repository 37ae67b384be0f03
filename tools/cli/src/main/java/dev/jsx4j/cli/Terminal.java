package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * What a command gets from its process. Results go to {@code out} and messages to {@code err}, both in UTF-8.
 */
record Terminal(InputStream in, OutputStream out, PrintStream err, BundledHosts bundledHosts) {
    void result(String text) throws IOException {
        result(text.getBytes(UTF_8));
    }

    /** Writes a result, and ends its last line. */
    void result(byte[] bytes) throws IOException {
        try {
            out.write(bytes);
            if (bytes.length > 0 && bytes[bytes.length - 1] != '\n') {
                out.write('\n');
            }
            out.flush();
        } catch (IOException e) {
            // In "jsx4j schema ID | head" the reader stops early, which is no error. Only the message tells.
            if (!"Broken pipe".equals(e.getMessage())) {
                throw e;
            }
        }
    }

    void message(String text) {
        err.println("jsx4j: " + text);
    }
}
