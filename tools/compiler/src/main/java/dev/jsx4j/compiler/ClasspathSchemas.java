package dev.jsx4j.compiler;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Loads the schemas on a project's classpath, and none from the tool's own. Only core's classes are shared with the
 * tool, so that it can read what the providers hand over.
 */
public final class ClasspathSchemas extends URLClassLoader {
    private static final Pattern CORE_CLASS =
            Pattern.compile("dev\\.jsx4j\\.((spi|runtime|tooling)\\.|internal\\..*)?[^.]+");

    private final List<Path> resourceFolders;

    /**
     * Opens a classpath.
     *
     * @param resourceFolders searched for extensions alone, since the classes that go with them are not yet compiled
     */
    public ClasspathSchemas(List<Path> classpath, List<Path> resourceFolders) {
        super(classpath.stream().map(ClasspathSchemas::url).toArray(URL[]::new), getPlatformClassLoader());
        this.resourceFolders = List.copyOf(resourceFolders);
    }

    /**
     * Returns the schemas, which can be used until this is closed.
     *
     * @throws dev.jsx4j.MarkupException if one is broken, or two conflict
     */
    public List<Schema> discover() {
        return Schema.discover(this);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return CORE_CLASS.matcher(name).matches()
                ? Class.forName(name, false, Element.class.getClassLoader())
                : super.loadClass(name, resolve);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = new ArrayList<>(Collections.list(super.findResources(name)));
        for (Path folder : resourceFolders) {
            if (name.startsWith("META-INF/jsx4j/") && Files.exists(folder.resolve(name))) {
                found.add(url(folder.resolve(name)));
            }
        }
        return Collections.enumeration(found);
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
