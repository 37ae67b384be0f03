package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.source.SourceFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the project of a source: that of the nearest Maven or Gradle build above it, else the standalone one. */
public final class Projects implements AutoCloseable {
    private final Project standalone;
    private final Map<Path, BuildModule> modules = new HashMap<>();

    public Projects(Project standalone) {
        this.standalone = standalone;
    }

    /**
     * Returns the project as its build last described it.
     *
     * @throws dev.jsx4j.MarkupException if the description or one of its schemas is broken
     */
    public Project of(SourceFile source) {
        return find(source, false);
    }

    /** Does what {@link #of} does, but gives a main source the project of its tests. */
    public Project withTestsOf(SourceFile source) {
        return find(source, true);
    }

    /** Returns the build's files that {@link #of} read for this source. When one changes, so may the project. */
    public FileStamps inputsOf(SourceFile source) {
        return moduleOf(source).map(BuildModule::inputs).orElse(FileStamps.NONE);
    }

    @Override
    public void close() {
        modules.values().forEach(BuildModule::close);
        standalone.close();
    }

    private Project find(SourceFile source, boolean withTests) {
        return moduleOf(source)
                .map(module -> module.projectOf(source.path().orElseThrow(), standalone, withTests))
                .orElse(standalone);
    }

    private Optional<BuildModule> moduleOf(SourceFile source) {
        return Stream.iterate(
                        source.path().map(Path::getParent), Optional::isPresent, path -> path.map(Path::getParent))
                .map(Optional::orElseThrow)
                .flatMap(folder -> BuildTool.of(folder)
                        .map(tool -> modules.computeIfAbsent(
                                tool.descriptionsIn(folder), key -> new BuildModule(folder, tool)))
                        .stream())
                .findFirst();
    }
}
