package dev.jsx4j.internal.discovery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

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
                    names.addAll(ExtensionFolder.namesIn(copyOfFolder));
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
}
