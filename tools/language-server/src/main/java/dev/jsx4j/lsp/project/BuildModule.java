package dev.jsx4j.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.ProjectDescription;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder with a build file, and what the build's plugin wrote down about its main and its test sources. */
final class BuildModule implements AutoCloseable {
    private final Path folder;
    private final BuildTool tool;
    private final Path descriptions;
    private final Map<ProjectDescription, Project> opened = new HashMap<>();
    private FileStamps inputs = FileStamps.NONE;
    private boolean isRead;

    // These outlive their files, so that "mvn clean" does not fill the editor with errors.
    private @Nullable ProjectDescription main;
    private @Nullable ProjectDescription test;

    BuildModule(Path folder, BuildTool tool) {
        this.tool = tool;
        this.folder = folder;
        this.descriptions = tool.descriptionsIn(folder);
    }

    /**
     * Returns the project of one of its files, or a substitute if no build has described that file's folder yet.
     *
     * @param withTests whether a main source gets the project of the tests, which sees all that may use it
     */
    Project projectOf(Path file, Project standalone, boolean withTests) {
        if (!isRead || !inputs.areCurrent()) {
            read();
        }
        if (main != null && holds(main, file)) {
            return open(withTests && test != null ? withSourcesOf(main, test) : main);
        } else if (test != null && holds(test, file)) {
            return open(main == null ? test : withSourcesOf(main, test));
        }
        Project nearest = main == null ? standalone : open(main);
        return file.startsWith(folder.resolve("src"))
                ? nearest.standingIn("jsx4j does not know the classpath of " + folder + " yet. " + tool.advice())
                : nearest;
    }

    FileStamps inputs() {
        return inputs;
    }

    @Override
    public void close() {
        opened.values().forEach(Project::close);
        opened.clear();
    }

    private void read() {
        close();
        isRead = false;
        Path mainFile = descriptions.resolve("main.json");
        Path testFile = descriptions.resolve("test.json");
        // The plugin's other files here change when anything on the classpath does.
        inputs = FileStamps.of(List.of(mainFile, testFile)).and(FileStamps.of(withEntries(descriptions)));
        main = Files.exists(mainFile) ? read(mainFile) : main;
        test = Files.exists(testFile) ? read(testFile) : test;
        for (ProjectDescription description :
                Stream.of(main, test).filter(Objects::nonNull).toList()) {
            inputs = inputs.and(FileStamps.of(description.classpath()))
                    .and(FileStamps.of(
                            Stream.ofNullable(description.processedClasses()).toList()));
            for (Path resources : description.resourceFolders()) {
                inputs = inputs.and(FileStamps.of(withEntries(resources.resolve("META-INF/jsx4j"))));
            }
        }
        isRead = true;
    }

    private Project open(ProjectDescription description) {
        List<Path> processedClasses = Stream.of(main, description)
                .filter(Objects::nonNull)
                .flatMap(each -> Stream.ofNullable(each.processedClasses()))
                .distinct()
                .toList();
        return opened.computeIfAbsent(description, key -> Project.open(description, processedClasses));
    }

    private static ProjectDescription read(Path file) {
        SourceFile json = SourceFile.read(file, UTF_8);
        json.problem().ifPresent(problem -> {
            throw new MarkupException(problem);
        });
        return ProjectDescription.fromJson(json.text(), json.name());
    }

    /** Tests see the main sources as they are now, and not as they were last compiled. */
    private static ProjectDescription withSourcesOf(ProjectDescription main, ProjectDescription test) {
        List<Path> roots = Stream.concat(test.sourceRoots().stream(), main.sourceRoots().stream())
                .toList();
        return new ProjectDescription(
                test.classpath(),
                roots,
                test.resourceFolders(),
                test.encoding(),
                test.javacOptions(),
                test.processedClasses());
    }

    private static boolean holds(ProjectDescription description, Path file) {
        Path real = real(file);
        return description.sourceRoots().stream().anyMatch(root -> real.startsWith(real(root)));
    }

    /** The editor and Maven may reach a folder by different links, and a new file is not on the disk yet. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(parent.relativize(path));
        }
    }

    private static List<Path> withEntries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return Stream.concat(Stream.of(folder), entries).toList();
        } catch (IOException e) {
            return List.of(folder);
        }
    }
}
