package dev.jsx4j.build;

import dev.jsx4j.internal.io.WholeFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The folder of generated Java. Any other file in it is deleted. */
record OutputFolder(Path path, Charset encoding) {
    /** Deletes all files but these. */
    void keepOnly(Set<Path> wanted) throws IOException {
        for (Path existing : FileLists.below(List.of(path))) {
            if (!wanted.contains(existing)) {
                Files.delete(existing);
            }
        }
    }

    /** Writes a file and returns true, unless it has this content already: a newer time would make javac run again. */
    static boolean update(Path file, byte[] content) throws IOException {
        boolean differs = !Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content);
        if (differs) {
            WholeFiles.write(file, content);
        }
        return differs;
    }
}
