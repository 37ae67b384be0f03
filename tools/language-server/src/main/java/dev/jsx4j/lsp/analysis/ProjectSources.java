package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.lsp.project.KnownSource;
import dev.jsx4j.lsp.project.Project;
import dev.jsx4j.lsp.project.SourceFolders;
import dev.jsx4j.lsp.text.EditorDocument;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The sources that one document can refer to, each with its unsaved text if it has one. Nothing here runs a check. */
public final class ProjectSources {
    private final Workspace workspace;
    private final Project project;
    private final SourceFile source;

    ProjectSources(Workspace workspace, Project project, SourceFile source) {
        this.workspace = workspace;
        this.project = project;
        this.source = source;
    }

    /** Returns one of them as the editor knows it. */
    EditorDocument documentOf(SourceFile other) {
        return workspace.documentOf(other);
    }

    /** Returns the other sources of the document's own package. */
    public List<KnownSource> siblings() {
        String folder = Header.of(source.text()).packageName().replace('.', '/');
        Set<Path> files = new LinkedHashSet<>();
        for (Path root : folder.matches("[\\p{L}\\d_$/]*") ? project.rootsOf(source) : Set.<Path>of()) {
            files.addAll(SourceFolders.in(root.resolve(folder)));
        }
        source.path().map(Path::getParent).ifPresent(own -> files.addAll(SourceFolders.in(own)));
        return read(files.stream().filter(file -> !source.path().equals(Optional.of(file))));
    }

    /** Returns the sources, in any package, whose files have one of the wanted names. */
    public List<KnownSource> named(Predicate<String> wanted) {
        return read(files().stream().filter(file -> wanted.test(SourceFolders.baseName(file))));
    }

    /** Returns the templates of all packages. */
    public List<KnownSource> templates() {
        return read(files().stream().filter(SourceFolders::isTemplate));
    }

    /** Returns all their files. Outside a build a root may be any folder, so it is searched whole only in a workspace. */
    public Set<Path> files() {
        String top = Header.of(source.text()).packageName().replaceFirst("\\..*", "");
        Set<Path> files = new LinkedHashSet<>();
        for (Path root : project.rootsOf(source)) {
            if (project.isSourceRoot(root) || workspace.folders().stream().anyMatch(root::startsWith)) {
                files.addAll(SourceFolders.below(root));
            } else {
                files.addAll(top.matches("\\w+") ? SourceFolders.below(root.resolve(top)) : SourceFolders.in(root));
            }
        }
        workspace.templates().stream()
                .filter(open -> project.sees(source, open.source()))
                .forEach(open -> open.source().path().ifPresent(files::add));
        return files;
    }

    /** Leaves out files that javac would not find from here, since their folders do not match their packages. */
    private List<KnownSource> read(Stream<Path> files) {
        return files.map(file -> workspace.read(file, project))
                .filter(known -> project.sees(source, known.source()))
                .toList();
    }
}
