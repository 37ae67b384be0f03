package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the project of a source: that of the nearest {@code pom.xml} above it, else the standalone one. */
public final class Projects implements AutoCloseable {
    private final Project standalone;
    private final Map<Path, MavenModule> modules = new HashMap<>();

    public Projects(Project standalone) {
        this.standalone = standalone;
    }

    /**
     * Returns the project as its build last described it.
     *
     * @throws MarkupException if the description or one of its schemas is broken
     */
    public Project of(SourceFile source) {
        return moduleOf(source)
                .map(module -> module.projectOf(source.path().orElseThrow(), standalone))
                .orElse(standalone);
    }

    /** Returns the build's files that {@link #of} read for this source. When one changes, so may the project. */
    public FileStamps inputsOf(SourceFile source) {
        return moduleOf(source).map(MavenModule::inputs).orElse(FileStamps.NONE);
    }

    @Override
    public void close() {
        modules.values().forEach(MavenModule::close);
        standalone.close();
    }

    private Optional<MavenModule> moduleOf(SourceFile source) {
        return Stream.iterate(source.path(), Optional::isPresent, path -> path.map(Path::getParent))
                .map(Optional::orElseThrow)
                .filter(folder -> Files.isRegularFile(folder.resolve("pom.xml")))
                .findFirst()
                .map(folder -> modules.computeIfAbsent(folder, MavenModule::new));
    }
}
