package dev.jsx4j.lsp.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.lsp.project.FileStamps;
import dev.jsx4j.lsp.project.KnownSource;
import dev.jsx4j.lsp.project.OtherFiles;
import dev.jsx4j.lsp.project.Project;
import dev.jsx4j.lsp.project.Projects;
import dev.jsx4j.lsp.project.SourceFolders;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.spi.Schema;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open documents. Any thread may read and change them, but only the worker may analyse them. */
public final class Workspace {
    private final Projects projects;

    /** By URI, the last edited last. */
    private final Map<String, EditorDocument> documents = new LinkedHashMap<>();

    private long revision;

    /** The last analysis, since hovers, fixes and diagnostics mostly ask about the same text. Its trees are large. */
    private @Nullable Analysis last;

    private long lastRevision;

    private volatile List<Path> folders = List.of();
    private BooleanSupplier isUnwanted = () -> false;

    public Workspace(Projects projects) {
        this.projects = projects;
    }

    public synchronized void put(EditorDocument document) {
        remove(document.uri());
        documents.put(document.uri(), document);
    }

    public synchronized void remove(String uri) {
        documents.remove(uri);
        touch();
    }

    /** Marks all that was found so far as out of date. */
    public synchronized void touch() {
        revision++;
    }

    public synchronized long revision() {
        return revision;
    }

    public synchronized @Nullable EditorDocument document(String uri) {
        return documents.get(uri);
    }

    /** Returns the open templates, the last edited first. */
    public List<EditorDocument> templates() {
        return all().stream().filter(document -> document.source().isTemplate()).toList();
    }

    /** Returns the open document that a file has. */
    public Optional<EditorDocument> documentAt(Path file) {
        Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
        return all().stream()
                .filter(document -> document.source().path().equals(wanted))
                .findFirst();
    }

    /** Returns a source under the URI that the editor knows it by, and with its version if it is the open text. */
    public EditorDocument documentOf(SourceFile source) {
        Path file = source.path().orElseThrow().toAbsolutePath().normalize();
        return documentAt(file)
                .map(open -> open.source().text().equals(source.text())
                        ? open
                        : new EditorDocument(open.uri(), null, source, open.hasByteOrderMark()))
                .orElseGet(() -> new EditorDocument(file.toUri().toString(), null, source, false));
    }

    /** Returns a file as it is on the disk. */
    public EditorDocument closedDocument(Path file) {
        return documentOf(onDisk(file).source());
    }

    /** Returns the folders that the editor has open. */
    public List<Path> folders() {
        return folders;
    }

    public synchronized void changeFolders(List<Path> added, List<Path> removed) {
        folders = Stream.concat(folders.stream().filter(folder -> !removed.contains(folder)), added.stream())
                .distinct()
                .toList();
    }

    /** Returns the templates in the editor's folders, and the open ones elsewhere. */
    public List<KnownSource> allTemplates() {
        return Stream.concat(
                        templates().stream().flatMap(open -> open.source().path().stream()),
                        folders.stream().flatMap(folder -> SourceFolders.below(folder).stream()))
                .filter(SourceFolders::isTemplate)
                .distinct()
                .map(file -> documentAt(file)
                        .map(open -> new KnownSource(open.source()))
                        .orElseGet(() -> onDisk(file)))
                .toList();
    }

    /** Returns the other sources of a document's project, tests included, that have a name as a word. */
    public List<SourceFile> sourcesMentioning(String name, EditorDocument document) {
        return new ProjectSources(this, projects.withTestsOf(document.source()), document.source())
                .named(any -> true).stream()
                        .filter(known -> known.mentions(name))
                        .map(KnownSource::source)
                        .filter(source ->
                                !source.path().equals(document.source().path()))
                        .toList();
    }

    public List<Schema> schemasOf(EditorDocument document) {
        return projects.of(document.source()).schemas();
    }

    /**
     * Runs work whose checks are given up once they are not wanted any more.
     *
     * @throws java.util.concurrent.CancellationException if one was
     */
    public <T extends @Nullable Object> T unless(BooleanSupplier isUnwanted, Supplier<T> work) {
        this.isUnwanted = isUnwanted;
        return work.get();
    }

    /**
     * Checks a document, with the unsaved texts of others in place of their files.
     *
     * @throws MarkupException if its project cannot be opened
     */
    public Analysis analyse(EditorDocument document) {
        long now = revision();
        if (last == null
                || lastRevision != now
                || !last.document().equals(document)
                || !last.inputs().areCurrent()) {
            last = analyse(document, document.source());
            lastRevision = now;
        }
        return last;
    }

    /** Checks another text in place of a document's. */
    public Analysis analyse(EditorDocument document, String text) {
        return analyse(document, document.sourceWith(text));
    }

    /** Returns the files that decide which project a document has. */
    public FileStamps buildInputs(EditorDocument document) {
        return projects.inputsOf(document.source());
    }

    /** Checks a document with other sources of its project and its tests, so that their bodies have trees too. */
    public Analysis analyseTogether(EditorDocument document, List<SourceFile> others) {
        List<SourceFile> given =
                Stream.concat(Stream.of(document.source()), others.stream()).toList();
        return analyse(document, given, projects.withTestsOf(document.source()));
    }

    /** Returns a file's text as the editor has it, or else as it is on the disk. */
    KnownSource read(Path file, Project project) {
        KnownSource saved = project.read(file);
        return documentAt(file)
                .filter(open -> project.isUnsaved(open.source()))
                .map(open -> new KnownSource(open.source()))
                .orElse(saved);
    }

    private KnownSource onDisk(Path file) {
        try {
            return projects.of(SourceFile.of(file, "")).read(file);
        } catch (MarkupException brokenBuild) {
            return new KnownSource(SourceFile.read(file, UTF_8));
        }
    }

    private Analysis analyse(EditorDocument document, SourceFile source) {
        return analyse(document, List.of(source), projects.of(source));
    }

    private Analysis analyse(EditorDocument document, List<SourceFile> given, Project project) {
        Instant started = Instant.now();
        SourceFile source = given.get(0);
        List<KnownSource> unsaved = all().stream()
                .map(EditorDocument::source)
                .filter(text -> project.sees(source, text) && project.isUnsaved(text))
                .map(KnownSource::new)
                .toList();
        OtherFiles others = project.otherFiles(unsaved, () -> isUnwanted.getAsBoolean());
        Compilation compilation = project.check(given, others);
        Set<Path> read = others.inputs();
        read.addAll(project.foldersNamedBy(source));
        FileStamps inputs = buildInputs(document).and(FileStamps.ofFilesReadSince(started, read));
        ProjectSources sources = new ProjectSources(this, project, source);
        return new Analysis(
                document, project, compilation, compilation.file(source), inputs, sources, others.lackMembers(source));
    }

    private synchronized List<EditorDocument> all() {
        List<EditorDocument> all = new ArrayList<>(documents.values());
        Collections.reverse(all);
        return all;
    }
}
