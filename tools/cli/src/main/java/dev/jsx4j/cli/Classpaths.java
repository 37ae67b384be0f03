package dev.jsx4j.cli;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns options, folders and classes into classpath entries. */
final class Classpaths {
    private Classpaths() {}

    /** Reads a classpath as {@code java} does, {@code lib/*} included, but refuses an entry that does not exist. */
    static List<Path> parse(String classpath) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : classpath.split(File.pathSeparator, -1)) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                entries.addAll(jarsIn(existing(entry.substring(0, entry.length() - 1))));
            } else if (!entry.isBlank()) {
                entries.add(existing(entry));
            }
        }
        return entries;
    }

    static List<Path> jarsIn(Path folder) throws IOException {
        return list(folder).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
    }

    /** Returns what a folder holds in order of name, or nothing if it is no folder. */
    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Returns the jar or the folder that a class came from. */
    static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    static URLClassLoader loader(List<Path> entries, @Nullable ClassLoader parent) throws IOException {
        URL[] urls = new URL[entries.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = entries.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, parent);
    }

    private static Path existing(String entry) {
        try {
            Path path = Path.of(entry).toAbsolutePath();
            if (Files.exists(path)) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw new WrongCall("--classpath names " + entry + ", which is not a valid path: " + e.getReason());
        }
        throw new WrongCall("--classpath names " + entry + ", which does not exist.");
    }
}
