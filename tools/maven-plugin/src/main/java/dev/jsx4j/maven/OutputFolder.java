package dev.jsx4j.maven;

import dev.jsx4j.compiler.CompiledFile;
import dev.jsx4j.internal.io.WholeFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The folder of generated Java, which belongs to the plugin alone. */
record OutputFolder(Path path, Charset encoding) {
    /** Makes it hold exactly these files, and returns how many it had to write. */
    int replaceWith(List<CompiledFile> files) throws IOException {
        Set<Path> wanted = new HashSet<>();
        files.forEach(file -> wanted.add(path.resolve(file.javaPath())));
        // Deleting comes first for a template that is renamed only in letter case, where the file system ignores that.
        for (Path existing : Folders.filesBelow(List.of(path))) {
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

    /** Writes a file whole unless it has this content already, so that nothing is recompiled for nothing. */
    static boolean update(Path file, byte[] content) throws IOException {
        boolean differs = !Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content);
        if (differs) {
            WholeFiles.write(file, content);
        }
        return differs;
    }
}
