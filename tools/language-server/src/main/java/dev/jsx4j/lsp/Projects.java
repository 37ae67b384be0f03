package dev.jsx4j.lsp;

import dev.jsx4j.compiler.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the project of a source: that of the nearest {@code pom.xml} above it, else the standalone one. */
final class Projects implements AutoCloseable {
    private final Project standalone;
    private final Map<Path, MavenModule> modules = new HashMap<>();

    Projects(Project standalone) {
        this.standalone = standalone;
    }

    /**
     * Returns the project as its build last described it.
     *
     * @throws MarkupException if the description or one of its schemas is broken
     */
    Project of(SourceFile source) {
        return moduleOf(source)
                .map(module -> module.projectOf(source.path().orElseThrow(), standalone))
                .orElse(standalone);
    }

    /** Returns the files that the last answer of {@link #of} for this source rests on. */
    Stamps inputsOf(SourceFile source) {
        return moduleOf(source).map(MavenModule::inputs).orElse(Stamps.NONE);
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
