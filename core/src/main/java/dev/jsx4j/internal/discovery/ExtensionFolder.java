package dev.jsx4j.internal.discovery;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Lists a folder of extensions, which a class loader can find but not list. */
final class ExtensionFolder {
    private ExtensionFolder() {}

    static List<String> namesIn(URL folder) throws IOException {
        URLConnection connection = folder.openConnection();
        if (connection instanceof JarURLConnection inJar) {
            // A cached jar would stay open, and stale, while a build or an editor replaces it.
            inJar.setUseCaches(false);
            String prefix = inJar.getEntryName();
            try (JarFile jar = inJar.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()))
                        .toList();
            }
        }
        try (Stream<Path> files = Files.list(pathOf(folder))) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }

    private static Path pathOf(URL folder) {
        try {
            return Path.of(folder.toURI());
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
            if (folder.getProtocol().equals("file")) {
                // Some class loaders leave the spaces in a path unescaped.
                return new File(folder.getPath()).toPath();
            }
            throw new MarkupException(new Problem(
                    new Location(folder.toString(), 0, 0),
                    Codes.INVALID_SCHEMA,
                    "this folder of extensions cannot be listed, since it is neither in a jar nor on a file system",
                    "Merge its files into one, and put that beside the folder, with the folder's name and .json."));
        }
    }
}
