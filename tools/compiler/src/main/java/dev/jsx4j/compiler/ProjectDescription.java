package dev.jsx4j.compiler;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.spi.Json;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a build knows of its main or its test sources, and writes down for editors. docs/maven-plugin.md gives the format.
 *
 * @param classpath the dependencies, without the classes of these sources themselves
 * @param resourceFolders where the project's own extensions are
 * @param processedClasses the folder of these sources' own classes, if an annotation processor such as Lombok may add
 *     members to them that the sources do not show
 */
public record ProjectDescription(
        List<Path> classpath,
        List<Path> sourceRoots,
        List<Path> resourceFolders,
        Charset encoding,
        List<String> javacOptions,
        @Nullable Path processedClasses) {
    private static final int VERSION = 1;

    /** Describes sources that no annotation processor adds to. */
    public ProjectDescription(
            List<Path> classpath,
            List<Path> sourceRoots,
            List<Path> resourceFolders,
            Charset encoding,
            List<String> javacOptions) {
        this(classpath, sourceRoots, resourceFolders, encoding, javacOptions, null);
    }

    /**
     * Reads what {@link #toJson} wrote.
     *
     * @throws MarkupException if it is anything else
     */
    public static ProjectDescription fromJson(String json, String fileName) {
        try {
            if (Json.parse(json, fileName) instanceof Map<?, ?> keys
                    && Integer.valueOf(VERSION).equals(keys.get("version"))) {
                return new ProjectDescription(
                        paths(keys.get("classpath")),
                        paths(keys.get("sourceRoots")),
                        paths(keys.get("resourceFolders")),
                        Charset.forName(String.valueOf(keys.get("encoding"))),
                        strings(keys.get("javacOptions")),
                        keys.get("processedClasses") instanceof String folder ? Path.of(folder) : null);
            }
        } catch (IllegalArgumentException e) {
            throw unusable(fileName, ": " + e.getMessage());
        }
        throw unusable(fileName, "");
    }

    /** Returns it as indented JSON. */
    public String toJson() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("version", VERSION);
        keys.put("encoding", encoding.name());
        keys.put("sourceRoots", sourceRoots.stream().map(Path::toString).toList());
        keys.put("resourceFolders", resourceFolders.stream().map(Path::toString).toList());
        keys.put("classpath", classpath.stream().map(Path::toString).toList());
        keys.put("javacOptions", javacOptions);
        if (processedClasses != null) {
            keys.put("processedClasses", processedClasses.toString());
        }
        return Json.writeIndented(keys) + "\n";
    }

    /** Opens the project's schemas. */
    public ClasspathSchemas schemas() {
        return new ClasspathSchemas(classpath, resourceFolders);
    }

    /** Returns a builder that has all but the schemas. */
    public TemplateCompiler.Builder compiler() {
        return TemplateCompiler.builder()
                .classpath(classpath)
                .sourceRoots(sourceRoots)
                .encoding(encoding)
                .javacOptions(javacOptions);
    }

    private static List<Path> paths(@Nullable Object list) {
        return strings(list).stream().map(Path::of).toList();
    }

    private static List<String> strings(@Nullable Object list) {
        return list instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }

    private static MarkupException unusable(String fileName, String reason) {
        return new MarkupException(new Problem(
                new Location(fileName, 1, 1),
                Codes.INVALID_JSON,
                "this is not a project description of version " + VERSION + reason,
                "Build the project again."));
    }
}
