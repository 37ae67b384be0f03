package dev.jsx4j.testkit;

import dev.jsx4j.Element;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the classes of the running test are. */
final class TestClasspath {
    private TestClasspath() {}

    /** The compiler uses packages that core does not export, and would otherwise fail with no advice. */
    static void requireNoModulePath() {
        if (!Element.class.getModule().isExported("dev.jsx4j.internal", TestClasspath.class.getModule())) {
            throw new IllegalStateException("jsx4j-testkit runs on the classpath, but jsx4j-core is on the module path."
                    + " Set <useModulePath>false</useModulePath> for maven-surefire-plugin.");
        }
    }

    /** Some launchers keep the test's classes out of {@code java.class.path}, so the essential ones are looked up. */
    static List<Path> with(Class<?> host) {
        Stream<Path> listed = Stream.of(
                        System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
        Stream<Path> essential =
                Stream.<Class<?>>of(host, Element.class, Nullable.class).flatMap(type -> locationOf(type).stream());
        return Stream.concat(listed, essential).distinct().toList();
    }

    /** Returns the jar or folder that a class came from. */
    static Optional<Path> locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Optional.of(Path.of(source.getLocation().getPath()));
        }
    }
}
