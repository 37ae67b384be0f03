package dev.jsx4j.cli;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.io.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the files that {@code --out} asks for. */
final class OutputFiles {
    private OutputFiles() {}

    /** Replaces a file whole, or leaves it as it was and throws {@link MarkupException}. */
    static void write(Path file, byte[] content) {
        try {
            WholeFiles.write(file, content);
        } catch (IOException e) {
            throw new MarkupException(new Problem(
                    new Location(file.toString(), 0, 0),
                    "io-error",
                    "this cannot be written: " + Failures.reason(e),
                    ""));
        }
    }
}
