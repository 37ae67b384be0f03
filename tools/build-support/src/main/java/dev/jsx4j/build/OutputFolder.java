package dev.jsx4j.build;

import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.internal.io.WholeFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The folder of generated Java. Any other file in it is deleted. */
record OutputFolder(Path path, Charset encoding) {
    /** Makes the folder hold the Java of exactly these templates, and returns how many files it had to write. */
    int replaceWith(List<CompiledFile> files) throws IOException {
        Set<Path> wanted = new HashSet<>();
        files.forEach(file -> wanted.add(path.resolve(file.javaPath())));
        // Deleting comes first for a template that is renamed only in letter case, where the file system ignores that.
        for (Path existing : FileLists.below(List.of(path))) {
            if (!wanted.contains(existing)) {
                Files.delete(existing);
            }
        }
        int written = 0;
        for (CompiledFile file : files) {
            written += update(path.resolve(file.javaPath()), file.javaBytes(encoding)) ? 1 : 0;
        }
        return written;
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
