package dev.jsx4j.cli.skeleton;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Writes a set of new files, all or none. It never replaces or deletes anything that it did not make. */
public final class NewFolder {
    /** The files and folders made so far, the latest first. */
    private final Deque<Path> made = new ArrayDeque<>();

    private NewFolder() {}

    /** Writes each text to its path below {@code folder}. After a failure, what was written is taken back. */
    public static void write(Path folder, Map<String, String> files) throws IOException {
        NewFolder writer = new NewFolder();
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                writer.writeFile(folder.toAbsolutePath().resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            writer.undo(e);
            throw e;
        }
    }

    private void writeFile(Path file, String text) throws IOException {
        makeFoldersAbove(file);
        made.push(Files.createFile(file));
        Files.writeString(file, text);
    }

    private void makeFoldersAbove(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            makeFoldersAbove(parent);
            made.push(Files.createDirectory(parent));
        }
    }

    private void undo(IOException failure) {
        for (Path path : made) {
            try {
                Files.delete(path);
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
    }
}
