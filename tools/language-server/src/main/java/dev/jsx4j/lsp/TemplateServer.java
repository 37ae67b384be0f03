package dev.jsx4j.lsp;

import dev.jsx4j.spi.Schema;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The language server for {@code .jvx} files. */
public final class TemplateServer {
    private TemplateServer() {}

    /** Serves one editor, and returns the exit code. */
    public static int serve(InputStream in, OutputStream out, List<Schema> schemas, List<Path> classpath) {
        throw new UnsupportedOperationException("The language server does not answer yet");
    }
}
