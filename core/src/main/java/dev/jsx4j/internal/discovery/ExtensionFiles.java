package dev.jsx4j.internal.discovery;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Finds the extensions of a host. For the host {@code memo} they are the resources {@code META-INF/jsx4j/memo/*.json}
 * and {@code META-INF/jsx4j/memo.json}. The first form survives the merging of jars, as each file has its own name.
 */
record ExtensionFiles(List<ClassLoader> loaders) implements Function<String, List<URL>> {
    private static final String ROOT = "META-INF/jsx4j/";
    private static final String SUFFIX = ".json";

    /** Returns each extension that any of the loaders can see, once. */
    @Override
    public List<URL> apply(String hostId) {
        // By their text, since comparing URLs may look up host names.
        Map<String, URL> found = new LinkedHashMap<>();
        String folder = ROOT + hostId + "/";
        try {
            for (ClassLoader loader : loaders) {
                List<URL> files = Collections.list(loader.getResources(ROOT + hostId + SUFFIX));
                Set<String> names = new TreeSet<>();
                for (URL copyOfFolder : Collections.list(loader.getResources(folder))) {
                    names.addAll(namesIn(copyOfFolder));
                }
                for (String name : names) {
                    if (name.endsWith(SUFFIX) && !name.startsWith(".") && !name.contains("/")) {
                        files.addAll(Collections.list(loader.getResources(folder + name)));
                    }
                }
                for (URL file : files) {
                    found.putIfAbsent(file.toString(), file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(found.values());
    }

    private static List<String> namesIn(URL folder) throws IOException {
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
                    "Merge its files into one, and put that beside the folder, with the folder's name and " + SUFFIX
                            + "."));
        }
    }
}
