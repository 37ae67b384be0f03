package dev.jsx4j.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.ProjectDescription;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open compiler with the hosts, classpath and source folders that some templates share. */
public final class Project implements AutoCloseable {
    private final TemplateCompiler compiler;
    private final SummaryCache summaries;
    private final ProcessedClasses processed;
    private final @Nullable ClasspathSchemas loader;
    private final List<Schema> schemas;
    private final List<Path> sourceRoots;
    private final SourceCache sources;
    private final LibraryTypes libraryTypes;
    private final @Nullable String notice;

    private Project(
            ProjectDescription description,
            List<Schema> schemas,
            @Nullable ClasspathSchemas loader,
            List<Path> processedClasses) {
        TemplateCompiler.Builder settings = description
                .compiler()
                .schemas(schemas)
                .classpath(Stream.concat(description.classpath().stream(), processedClasses.stream())
                        .toList());
        this.compiler = settings.build();
        this.summaries = new SummaryCache(settings.build());
        this.processed = new ProcessedClasses(processedClasses);
        this.loader = loader;
        this.schemas = schemas;
        this.sourceRoots = description.sourceRoots();
        this.sources = new SourceCache(description.encoding());
        this.libraryTypes = new LibraryTypes(description.classpath());
        this.notice = null;
    }

    private Project(Project other, String notice) {
        this.compiler = other.compiler;
        this.summaries = other.summaries;
        this.processed = other.processed;
        this.loader = other.loader;
        this.schemas = other.schemas;
        this.sourceRoots = other.sourceRoots;
        this.sources = other.sources;
        this.libraryTypes = other.libraryTypes;
        this.notice = notice;
    }

    /** Returns the project of the files that no build describes. */
    public static Project standalone(List<Schema> schemas, List<Path> classpath) {
        return new Project(
                new ProjectDescription(classpath, List.of(), List.of(), UTF_8, List.of()), schemas, null, List.of());
    }

    /**
     * Opens what a build described.
     *
     * @throws dev.jsx4j.MarkupException if a schema on its classpath is broken
     */
    static Project open(ProjectDescription description, List<Path> processedClasses) {
        ClasspathSchemas loader = description.schemas();
        try {
            return new Project(description, loader.discover(), loader, processedClasses);
        } catch (RuntimeException e) {
            close(loader);
            throw e;
        }
    }

    /** Returns this project as a substitute for one that is not built yet, with a notice that tells the user so. */
    Project standingIn(String notice) {
        return new Project(this, notice);
    }

    public Optional<String> notice() {
        return Optional.ofNullable(notice);
    }

    public List<Schema> schemas() {
        return schemas;
    }

    /** Returns the project's files for one check, with some unsaved texts in place of theirs. */
    public OtherFiles otherFiles(List<KnownSource> unsaved, BooleanSupplier isCancelled) {
        Map<Path, KnownSource> byPath = new HashMap<>();
        unsaved.forEach(known -> known.source().path().ifPresent(path -> byPath.put(path, known)));
        return new OtherFiles(sources, processed, byPath, isCancelled, summaries);
    }

    /**
     * Checks these sources and no others.
     *
     * @throws java.util.concurrent.CancellationException if the check is cancelled meanwhile
     */
    public Compilation check(List<SourceFile> sources, OtherFiles others) {
        return compiler.check(sources, others);
    }

    /** Returns a file as it is on the disk. */
    public KnownSource read(Path file) {
        return sources.read(file);
    }

    /** Returns the qualified names of the classes on its classpath and in the JDK. */
    public Stream<String> libraryTypes() {
        return libraryTypes.all();
    }

    /** Returns whether the build names a folder as a root of sources. */
    public boolean isSourceRoot(Path folder) {
        return sourceRoots.contains(folder);
    }

    /** Returns the folders below which the compiler finds the files that a source refers to. */
    public Set<Path> rootsOf(SourceFile source) {
        Set<Path> roots = new LinkedHashSet<>(sourceRoots);
        packageRoot(source).ifPresent(roots::add);
        return roots;
    }

    /** Returns whether one source can refer to another. */
    public boolean sees(SourceFile source, SourceFile other) {
        return packageRoot(other).filter(rootsOf(source)::contains).isPresent();
    }

    public boolean isUnsaved(SourceFile source) {
        return source.path()
                .filter(path -> read(path).source().text().equals(source.text()))
                .isEmpty();
    }

    /** Returns the folders of a source's package and of its imports, where a type that it lacks may yet appear. */
    public Set<Path> foldersNamedBy(SourceFile source) {
        Header header = Header.of(source.text());
        List<String> packages = new ArrayList<>(List.of(header.packageName()));
        header.imports().forEach(each -> packages.add(each.name().replaceFirst("\\.[\\p{Lu}*].*", "")));
        packages.removeIf(name -> !name.matches("[\\w.]*"));
        Set<Path> folders = new HashSet<>();
        for (Path root : rootsOf(source)) {
            packages.forEach(name -> folders.add(root.resolve(name.replace('.', '/'))));
        }
        return folders;
    }

    @Override
    public void close() {
        compiler.close();
        summaries.close();
        if (loader != null) {
            close(loader);
        }
    }

    /** Goes up from a source for as long as the folders are named as its package says. */
    private static Optional<Path> packageRoot(SourceFile source) {
        Optional<Path> folder = source.path().map(Path::getParent);
        String rest = "." + Header.of(source.text()).packageName();
        while (folder.isPresent() && rest.endsWith("." + folder.get().getFileName())) {
            rest = rest.substring(0, Math.max(rest.lastIndexOf('.'), 0));
            folder = folder.map(Path::getParent);
        }
        return folder;
    }

    private static void close(ClasspathSchemas loader) {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
