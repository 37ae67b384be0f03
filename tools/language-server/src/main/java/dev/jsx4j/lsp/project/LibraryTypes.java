package dev.jsx4j.lsp.project;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The names of the classes in the JDK and on a classpath. They are taken from file names, so some are not public. */
final class LibraryTypes {
    /** Anonymous and generated classes are left out, since a part of their name starts with no capital. */
    private static final Pattern CLASS_FILE =
            Pattern.compile("(\\w+/)+\\p{Lu}[\\p{L}\\d_]*(\\$\\p{Lu}[\\p{L}\\d_]*)*\\.class");

    private final List<Path> classpath;
    private @Nullable List<String> names;

    private static final class Jdk {
        static final List<String> NAMES = ModuleFinder.ofSystem().findAll().stream()
                .flatMap(module -> exportedBy(module).stream())
                .toList();
    }

    LibraryTypes(List<Path> classpath) {
        this.classpath = classpath;
    }

    /** Returns qualified names, such as {@code java.util.Map.Entry}. */
    Stream<String> all() {
        if (names == null) {
            names = classpath.stream().flatMap(entry -> namesIn(entry).stream()).toList();
        }
        return Stream.concat(names.stream(), Jdk.NAMES.stream());
    }

    private static List<String> exportedBy(ModuleReference module) {
        Set<String> exported = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(export -> export.source().replace('.', '/'))
                .collect(Collectors.toSet());
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            return namesOf(files.filter(
                    file -> exported.contains(file.substring(0, Math.max(file.lastIndexOf('/'), 0)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> namesIn(Path entry) {
        try {
            if (Files.isDirectory(entry)) {
                try (Stream<Path> files = Files.walk(entry)) {
                    return namesOf(
                            files.map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/')));
                }
            }
            try (ZipFile jar = new ZipFile(entry.toFile())) {
                return namesOf(jar.stream().map(ZipEntry::getName));
            }
        } catch (IOException | UncheckedIOException e) {
            // A classpath may name folders that are not built yet, and files that are no jars.
            return List.of();
        }
    }

    private static List<String> namesOf(Stream<String> files) {
        return files.filter(file -> CLASS_FILE.matcher(file).matches() && !file.contains("/internal/"))
                .map(file -> file.substring(0, file.length() - ".class".length())
                        .replace('/', '.')
                        .replace('$', '.'))
                .toList();
    }
}
